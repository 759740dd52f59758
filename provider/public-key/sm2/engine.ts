import { checkDigest } from "@merlon/asymmetric";
import {
  type ByteArray,
  type Bytes,
  type CipherParameters,
  type Digest,
  IllegalArgumentException,
} from "@merlon/core";
import {
  checkAbsent,
  checkInteger,
  inputRange,
  notInitialised,
  splitRandom,
  unshared,
} from "@merlon/core/internal";
import { SM3Digest } from "@merlon/digests";
import { ecPrivateIn, ecPublicIn, groupOf } from "@merlon/ec/internal";
import { overheadOf, type SM2Mode, type Sm2Operation, sm2Process } from "./encryption.ts";

const MODES = /* @__PURE__ */ Object.freeze({ C1C2C3: "C1C2C3", C1C3C2: "C1C3C2" } as const);

/**
 * The public-key cipher of SM2. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const domain = m.GMNamedCurves.getByName("sm2p256v1")!;
 * const engine = new m.SM2Engine(m.SM2Engine.Mode.C1C3C2);
 * engine.init(true, new m.ECPublicKeyParameters(domain.getG().multiply(7n), domain));
 * const sealed = engine.processBlock(m.getBytes("secret"));
 *
 * engine.init(false, new m.ECPrivateKeyParameters(7n, domain));
 * assertEquals(m.newString(engine.processBlock(sealed)), "secret");
 * ```
 */
export class SM2Engine {
  readonly #digest: Digest;
  readonly #mode: SM2Mode;
  #operation: Sm2Operation | undefined;

  /** Uses SM3. The default order is C1C2C3. */
  constructor(mode?: SM2Mode);
  /** The default order is C1C2C3. */
  constructor(digest: Digest, mode?: SM2Mode);
  constructor(first: Digest | SM2Mode = "C1C2C3", second?: SM2Mode) {
    const isMode = typeof first === "string";
    if (isMode) checkAbsent(second, "a second mode", "SM2Engine");
    this.#digest = checkDigest(isMode ? new SM3Digest() : first);
    this.#mode = isMode ? first : second === undefined ? "C1C2C3" : second;
    if (Object.hasOwn(MODES, this.#mode)) return;
    throw new IllegalArgumentException("No such order in SM2: use SM2Engine.Mode.C1C2C3 or C1C3C2");
  }

  /** The two orders of a ciphertext's parts. */
  static get Mode(): { readonly [Name in SM2Mode]: Name } {
    return MODES;
  }

  /** Takes an EC public key to encrypt, alone or in a `ParametersWithRandom`; or the private key. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.#operation = undefined;
    const [key, domain] = forEncryption ? ecPublicIn(parameters) : ecPrivateIn(parameters);
    this.#operation = {
      group: groupOf(domain),
      digest: this.#digest,
      mode: this.#mode,
      key: "getQ" in key ? key.getQ() : key.getD(),
      random: splitRandom(parameters)[1],
    };
  }

  /** The length of the ciphertext of a message of this length. */
  getOutputSize(inputLength: number): number {
    return overheadOf(this.#started()) + checkInteger(inputLength, "the input length");
  }

  /** Encrypts or decrypts a whole message. A bad ciphertext is an `InvalidCipherTextException`. */
  processBlock(input: ByteArray, inputOffset?: number, length?: number): Bytes {
    return sm2Process(this.#started(), unshared(inputRange(input, inputOffset, length)));
  }

  #started(): Sm2Operation {
    if (this.#operation) return this.#operation;
    throw notInitialised("SM2Engine");
  }
}

/** The type that Java nests in `SM2Engine`. */
// deno-lint-ignore no-namespace
export namespace SM2Engine {
  /** The order of a ciphertext's parts. */
  export type Mode = SM2Mode;
}

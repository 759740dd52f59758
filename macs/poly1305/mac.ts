import {
  type Backend,
  type BlockCipher,
  type Bytes,
  type CipherParameters,
  IllegalArgumentException,
  KeyParameter,
  type LightweightMac,
  ParametersWithIV,
} from "@merlon/core";
import {
  Accumulator,
  BlockFeeder,
  checkSize,
  copyOf,
  describeType,
  type KeyedEngine,
  keyedEngine,
  keyOf,
  notInitialised,
} from "@merlon/core/internal";
import { Authenticator } from "./authenticator.ts";
import { BLOCK_SIZE, S } from "./layout.ts";

/**
 * Poly1305. Alone (RFC 8439), a key must authenticate one message only; over a block cipher, each
 * message needs a new nonce. As in Java, nothing enforces either. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { Poly1305 } from "@merlon/poly1305";
 *
 * const key = Uint8Array.fromHex("85d6be7857556d337f4452fe42d506a80103808afb0db2fd4abff6af4149f51b");
 * const mac = new Poly1305();
 * mac.init(new KeyParameter(key));
 * mac.update(new TextEncoder().encode("Cryptographic Forum Research Group"));
 * assertEquals(mac.doFinal().toHex(), "a8061dc1305136c6c22b8baf0c0127a9");
 * ```
 */
export class Poly1305 extends Accumulator implements LightweightMac {
  readonly #authenticator = new Authenticator();
  readonly #feeder = new BlockFeeder(BLOCK_SIZE);
  readonly #engine: KeyedEngine | undefined;
  #keyed = false;

  /** With an engine, the pad is the encryption of a nonce under the second half of the key. */
  constructor(engine?: BlockCipher) {
    super();
    if (engine == null) return;
    this.#engine = keyedEngine(engine, "Poly1305");
    checkSize(engine.getBlockSize(), [BLOCK_SIZE], "block", "Poly1305");
  }

  /** Takes a `KeyParameter` of 32 bytes; with an engine, inside a `ParametersWithIV` of 16. */
  init(parameters: CipherParameters): void {
    const key = this.#engine ? this.#derive(this.#engine, parameters) : this.#copyKey(parameters);
    this.#authenticator.setKey(key);
    key.fill(0);
    this.#feeder.clear();
    this.#keyed = true;
  }

  /** "Poly1305", or a name such as "Poly1305-AES". */
  getAlgorithmName(): string {
    return this.#engine ? `Poly1305-${this.#engine.getAlgorithmName()}` : "Poly1305";
  }

  /** The length of the MAC in bytes: 16. */
  getMacSize(): number {
    return BLOCK_SIZE;
  }

  /** Where the polynomial is evaluated. */
  getBackend(): Backend {
    return this.#authenticator.backend;
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#feeder.clear();
    this.#authenticator.reset();
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#feeder.clear();
    this.#authenticator.destroy();
    this.#engine?.destroy();
    this.#keyed = false;
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return BLOCK_SIZE;
  }

  /** Takes in the whole blocks. */
  protected absorb(input: Uint8Array): void {
    if (!this.#keyed) throw notInitialised(this.getAlgorithmName());
    this.#feeder.feed(input, (blocks) => this.#authenticator.absorb(blocks));
  }

  /** Takes in the rest, and adds the pad. */
  protected finish(): Bytes {
    if (!this.#keyed) throw notInitialised(this.getAlgorithmName());
    this.#authenticator.absorbShort(this.#feeder.pending);
    this.#feeder.clear();
    return this.#authenticator.finish();
  }

  #copyKey(parameters: CipherParameters | null): Uint8Array {
    const key = keyOf(parameters, this.getAlgorithmName());
    checkSize(key.length, [32], "key", this.getAlgorithmName());
    return copyOf(key);
  }

  /** The one-time key of Bernstein's Poly1305-AES, with r first. */
  #derive(engine: BlockCipher, parameters: CipherParameters): Uint8Array {
    const name = this.getAlgorithmName();
    if (!(parameters instanceof ParametersWithIV)) {
      throw new IllegalArgumentException(
        `Cannot initialise ${name} with ${describeType(parameters)}: pass a ParametersWithIV`,
      );
    }
    const nonce = parameters.getIV();
    checkSize(nonce.length, [BLOCK_SIZE], "nonce", name);
    const key = this.#copyKey(parameters.getParameters());
    const engineKey = new KeyParameter(key, S);
    engine.init(true, engineKey);
    engineKey.destroy();
    engine.processBlock(nonce, 0, key, S);
    return key;
  }
}

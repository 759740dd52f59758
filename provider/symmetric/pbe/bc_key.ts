import { InvalidAlgorithmParameterException, InvalidKeyException } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { type AlgorithmParameterSpec, IvParameterSpec, PBEParameterSpec } from "@merlon/jce";
import {
  type DerivedFrom,
  type DerivingKey,
  INIT_SERVICE,
  type KeyUse,
  type PlainInit,
} from "@merlon/symmetric";
import {
  checkPbeSpec,
  type Derivation,
  derive,
  type Derived,
  deriveMacKey,
  withDerivedKey,
} from "./derivation.ts";
import { type KeyParts, PasswordKey } from "./key.ts";

/** How a key is derived once it gets its salt. */
export interface KeyRecipe extends Omit<Derivation, "keySize"> {
  /** The size of the key in bytes. PBKDF2 has none: the cipher's name must state one. */
  readonly keySize?: number;
  /** Whether, without a salt, it is a mere password to BC: only a block cipher must derive from it. */
  readonly bare?: boolean;
  /** The name of the `AlgorithmParameters` that hold the salt. */
  readonly parameters: string;
}

/** The parameters beside the salt. An empty IV, as Jasypt passes, counts as none. */
export function innerSpec(spec: AlgorithmParameterSpec | null): AlgorithmParameterSpec | null {
  if (!(spec instanceof PBEParameterSpec)) return spec;
  const inner = spec.getParameterSpec();
  return inner instanceof IvParameterSpec && inner.getIV().length === 0 ? null : inner;
}

function fitted(iv: Uint8Array, size = iv.length): Uint8Array {
  const result = new Uint8Array(size);
  result.set(iv.subarray(0, size), Math.max(0, size - iv.length));
  return result;
}

/**
 * A key from one of BC's factories. Made with a salt, it is already derived, perhaps with an IV,
 * and a later salt is ignored. Made without, it is derived at `init`, in its own way.
 */
export class BcPasswordKey extends PasswordKey implements DerivingKey {
  readonly #recipe: KeyRecipe;
  readonly #iv: Uint8Array | null;

  /** Takes over the IV that was derived with the key. */
  constructor(parts: KeyParts, recipe: KeyRecipe, iv: Uint8Array | null = null) {
    super(parts);
    this.#recipe = recipe;
    this.#iv = iv;
  }

  /** Whether it comes from a PBKDF2 factory, and so belongs to no cipher. */
  get isPbkdf2(): boolean {
    return this.#recipe.keySize === undefined;
  }

  /** Whether it is a mere password, to which a cipher may apply a derivation of its own. */
  get isBare(): boolean {
    return !!this.#recipe.bare && !this.getSalt();
  }

  /** The key and the IV for a service, for the caller to wipe. */
  materialFor(use: KeyUse, spec: AlgorithmParameterSpec | null): Derived {
    if (!this.#derivesAtInit(use, spec)) {
      return { key: this.getEncoded(), iv: this.#iv && copyOf(this.#iv) };
    }
    const salted = checkPbeSpec(spec, `${use.name} and a key for ${this.getAlgorithm()}`);
    const keySize = this.#recipe.keySize ?? use.namedKeySize;
    if (keySize === undefined) {
      throw new InvalidKeyException(
        `Cannot tell what size of key to derive for ${use.name}: pass new PBEKeySpec(password, salt, iterations, bits) to the factory`,
      );
    }
    const derivation = { ...this.#recipe, keySize };
    return use.kind === "mac"
      ? { key: deriveMacKey(derivation, this.getEncoded(), salted), iv: null }
      : derive(derivation, this.getEncoded(), salted);
  }

  /** See {@linkcode DerivingKey}. */
  [INIT_SERVICE](
    use: KeyUse,
    spec: AlgorithmParameterSpec | null,
    init: PlainInit,
  ): DerivedFrom | undefined {
    const derivesNow = this.#derivesAtInit(use, spec);
    const { key, iv } = this.materialFor(use, spec);
    const given = this.#otherParameters(use, spec);
    const ownIv = given || (use.kind === "mac" && !spec) ? null : iv;
    withDerivedKey(key, use.name, (plain) => {
      try {
        init(plain, ownIv ? new IvParameterSpec(fitted(ownIv, use.ivSize)) : given);
      } catch (error) {
        // BC fails where a finished key's IV does not suit the cipher, as in ECB. The key still does.
        const unsuited = error instanceof InvalidAlgorithmParameterException ||
          error instanceof InvalidKeyException;
        if (!unsuited || !ownIv || spec) throw error;
        init(plain, null);
      }
    });
    return derivesNow ? this.#report(spec as PBEParameterSpec, given) : undefined;
  }

  /** Wipes the IV too. */
  override destroy(): void {
    super.destroy();
    this.#iv?.fill(0);
  }

  #derivesAtInit({ kind }: KeyUse, spec: AlgorithmParameterSpec | null): boolean {
    const salts = spec instanceof PBEParameterSpec;
    if (kind !== "block" && (this.isPbkdf2 || (this.isBare && !salts))) return false;
    // BC's wraps derive a second time, from a key that was already derived.
    return !this.getSalt() || (kind === "wrap" && salts);
  }

  /** What the service itself must read. Only a block cipher looks inside a `PBEParameterSpec`. */
  #otherParameters(
    { kind }: KeyUse,
    spec: AlgorithmParameterSpec | null,
  ): AlgorithmParameterSpec | null {
    if (kind === "block") return innerSpec(spec);
    // The service refuses a salt that nothing derived with.
    const unused = this.isPbkdf2 && (kind === "wrap" || !this.getSalt());
    return spec instanceof PBEParameterSpec && !unused ? null : spec;
  }

  #report(spec: PBEParameterSpec, given: AlgorithmParameterSpec | null): DerivedFrom {
    const drawsIv = this.#recipe.ivSize === 0;
    return (iv) => ({
      name: this.#recipe.parameters,
      spec: new PBEParameterSpec(
        spec.getSalt(),
        spec.getIterationCount(),
        given ?? (iv && drawsIv ? new IvParameterSpec(iv) : null),
      ),
    });
  }
}

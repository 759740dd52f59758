import {
  EncodedPrivateKey,
  EncodedPublicKey,
  type PrivateForms,
  type PrivateMaterial,
  wipeForms,
} from "@merlon/asymmetric";
import { der } from "@merlon/encodings/der";
import type { Bytes } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import type { NamedParameterSpec } from "./parameter_specs.ts";
import type { Variant } from "./variants.ts";

const variants = new WeakMap<object, Variant>();

/** The parameter set of one of these keys; undefined for any other key. */
export function variantOf(key: object): Variant | undefined {
  return variants.get(key);
}

/** A public key of ML-KEM or Kyber. */
export class LatticePublicKey extends EncodedPublicKey {
  readonly #publicData: Uint8Array;

  /** Copies a key that has passed its checks. */
  constructor(algorithm: string, variant: Variant, publicData: Uint8Array) {
    super(algorithm, variant.encoding.writePublic(der.algorithm(variant.oid), publicData));
    this.#publicData = copyOf(publicData);
    variants.set(this, variant);
  }

  /** The parameter set: an `MLKEMParameterSpec` or a `KyberParameterSpec`. */
  getParameterSpec(): NamedParameterSpec {
    return variantOf(this)!.spec;
  }

  /** The same as {@linkcode getParameterSpec}, under the JDK's name. */
  getParams(): NamedParameterSpec {
    return this.getParameterSpec();
  }

  /** A copy of the plain key, as the raw API takes it. */
  getPublicData(): Bytes {
    return copyOf(this.#publicData);
  }
}

/** A private key of ML-KEM or Kyber. */
export class LatticePrivateKey extends EncodedPrivateKey<PrivateMaterial> {
  /** Takes `material` over. The encoding holds `forms`. */
  constructor(algorithm: string, variant: Variant, material: PrivateMaterial, forms: PrivateForms) {
    const { kem, oid, encoding } = variant;
    const encoded = encoding.writePrivate(kem, der.algorithm(oid), forms, material);
    super(algorithm, encoded, material);
    encoded.fill(0);
    variants.set(this, variant);
  }

  /** The parameter set: an `MLKEMParameterSpec` or a `KyberParameterSpec`. */
  getParameterSpec(): NamedParameterSpec {
    return variantOf(this)!.spec;
  }

  /** The same as {@linkcode getParameterSpec}, under the JDK's name. */
  getParams(): NamedParameterSpec {
    return this.getParameterSpec();
  }

  /** A copy of the expanded key, as the raw API takes it. */
  getPrivateData(): Bytes {
    return copyOf(this.secret.expanded);
  }

  /** A copy of the 64-byte seed, or null if the key came without it. */
  getSeed(): Bytes | null {
    return this.secret.seed ? copyOf(this.secret.seed) : null;
  }

  /** The public key that belongs to it. */
  getPublicKey(): LatticePublicKey {
    const variant = variantOf(this)!;
    const publicData = variant.kem.getPublicKey(this.secret.expanded);
    return new LatticePublicKey(this.getAlgorithm(), variant, publicData);
  }

  /** A copy whose encoding is the seed alone, if that is preferred and known, or else expanded. */
  getPrivateKey(preferSeedOnly: boolean): LatticePrivateKey {
    const seed = this.getSeed() ?? undefined;
    const expanded = this.getPrivateData();
    const forms = preferSeedOnly && seed ? { seed } : { expanded };
    return new LatticePrivateKey(this.getAlgorithm(), variantOf(this)!, { seed, expanded }, forms);
  }

  /** Wipes the seed and the expanded key. */
  protected override wipe(material: PrivateMaterial): void {
    wipeForms(material);
  }
}

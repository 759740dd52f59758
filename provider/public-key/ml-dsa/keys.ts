import {
  EncodedPrivateKey,
  EncodedPublicKey,
  type PrivateForms,
  type PrivateMaterial,
  wipeForms,
  writeForms,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { der } from "@merlon/encodings/der";
import type { MlDsaSet } from "./sets.ts";
import type { MLDSAParameterSpec } from "./specs.ts";

const sets = new WeakMap<object, MlDsaSet>();

/** The parameter set of one of these keys; undefined for any other key. */
export function setOf(key: object): MlDsaSet | undefined {
  return sets.get(key);
}

/** An ML-DSA public key, from `KeyFactory`, `KeyPairGenerator` or `readPublicKey`. */
export class MLDSAPublicKey extends EncodedPublicKey {
  /** Use `KeyFactory`, which checks the length. */
  constructor(algorithm: string, set: MlDsaSet, publicData: Uint8Array) {
    super(algorithm, writePublicKeyInfo(der.algorithm(set.oid), publicData));
    sets.set(this, set);
  }

  /** The parameter set. */
  getParameterSpec(): MLDSAParameterSpec {
    return setOf(this)!.spec;
  }

  /** The same as {@linkcode getParameterSpec}, under the JDK's name. */
  getParams(): MLDSAParameterSpec {
    return this.getParameterSpec();
  }

  /** A copy of the plain key. */
  getPublicData(): Bytes {
    return this.getEncoded().slice(-setOf(this)!.library.lengths.publicKey!);
  }
}

/** An ML-DSA private key. */
export class MLDSAPrivateKey extends EncodedPrivateKey<PrivateMaterial> {
  /** Use `KeyFactory`, which checks the key. It copies `material`, and the encoding holds `forms`. */
  constructor(algorithm: string, set: MlDsaSet, material: PrivateMaterial, forms: PrivateForms) {
    const encoded = writeForms(der.algorithm(set.oid), forms);
    const { seed, expanded } = material;
    super(algorithm, encoded, { seed: seed && copyOf(seed), expanded: copyOf(expanded) });
    encoded.fill(0);
    sets.set(this, set);
  }

  /** The parameter set. */
  getParameterSpec(): MLDSAParameterSpec {
    return setOf(this)!.spec;
  }

  /** The same as {@linkcode getParameterSpec}, under the JDK's name. */
  getParams(): MLDSAParameterSpec {
    return this.getParameterSpec();
  }

  /** A copy of the expanded key. */
  getPrivateData(): Bytes {
    return copyOf(this.secret.expanded);
  }

  /** A copy of the 32-byte seed, or null if the key came without it. */
  getSeed(): Bytes | null {
    return this.secret.seed ? copyOf(this.secret.seed) : null;
  }

  /** The public key that belongs to it. */
  getPublicKey(): MLDSAPublicKey {
    const set = setOf(this)!;
    return new MLDSAPublicKey(
      this.getAlgorithm(),
      set,
      set.library.getPublicKey(this.secret.expanded),
    );
  }

  /** The same key, encoded as its seed if that is wanted and known, and else in its expanded form. */
  getPrivateKey(preferSeedOnly: boolean): MLDSAPrivateKey {
    const { seed, expanded } = this.secret;
    const forms = preferSeedOnly && seed ? { seed } : { expanded };
    return new MLDSAPrivateKey(this.getAlgorithm(), setOf(this)!, this.secret, forms);
  }

  /** Wipes the seed and the expanded key. */
  protected override wipe(material: PrivateMaterial): void {
    wipeForms(material);
  }
}

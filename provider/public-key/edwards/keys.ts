import {
  EncodedPrivateKey,
  EncodedPublicKey,
  type NamedParameterSpec,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { der } from "@merlon/encodings/der";
import { type Curve, fromLittleEndian, type MontgomeryCurve } from "./curves.ts";
import { derivePublic, writePrivateKey } from "./host.ts";
import { EdECPoint } from "./specs.ts";

const curves = new WeakMap<object, Curve>();

/** The curve of one of these keys; undefined for any other key. */
export function curveOf<C extends Curve>(key: object): C | undefined {
  return curves.get(key) as C | undefined;
}

/** What the public keys of EdDSA and XDH share. */
export abstract class CurvePublicKey extends EncodedPublicKey {
  /** Use `KeyFactory`, which checks the length. */
  constructor(algorithm: string, curve: Curve, bytes: Uint8Array) {
    super(algorithm, writePublicKeyInfo(der.algorithm(curve.oid), bytes));
    curves.set(this, curve);
  }

  /** The curve. */
  getParams(): NamedParameterSpec {
    return curveOf(this)!.spec;
  }

  /** Names the curve. */
  override toString(): string {
    return `${curveOf(this)!.name} public key`;
  }
}

/** A copy of the plain bytes of a public key, which end its encoding. */
export function plainBytesOf(key: CurvePublicKey): Bytes {
  return key.getEncoded().slice(-curveOf(key)!.keySize);
}

/** What the private keys of EdDSA and XDH share. */
export abstract class CurvePrivateKey extends EncodedPrivateKey<Uint8Array> {
  /** Use `KeyFactory`, which checks the length. */
  constructor(algorithm: string, curve: Curve, bytes: Uint8Array, encoded?: Uint8Array) {
    const plain = writePrivateKey(curve, bytes);
    super(algorithm, encoded ?? plain, copyOf(bytes));
    plain.fill(0);
    curves.set(this, curve);
  }

  /** The curve. */
  getParams(): NamedParameterSpec {
    return curveOf(this)!.spec;
  }

  /** Names the curve, never the secret. */
  override toString(): string {
    return `${curveOf(this)!.name} private key`;
  }

  /** Wipes the key's bytes. */
  protected override wipe(bytes: Uint8Array): void {
    bytes.fill(0);
  }
}

/** An Ed25519 or Ed448 public key. Its point is validated when a `Signature` takes it. */
export class EdECPublicKey extends CurvePublicKey {
  /** The point. */
  getPoint(): EdECPoint {
    const bytes = plainBytesOf(this);
    const y = BigInt.asUintN(8 * bytes.length - 1, fromLittleEndian(bytes));
    return new EdECPoint(bytes.at(-1)! >= 0x80, y);
  }

  /** A copy of the 32 or 57 plain bytes. */
  getPointEncoding(): Bytes {
    return plainBytesOf(this);
  }
}

/** An X25519 or X448 public key. */
export class XECPublicKey extends CurvePublicKey {
  /** The u coordinate. */
  getU(): bigint {
    return BigInt.asUintN(
      curveOf<MontgomeryCurve>(this)!.bits,
      fromLittleEndian(plainBytesOf(this)),
    );
  }

  /** A copy of the 32 or 56 plain bytes. */
  getUEncoding(): Bytes {
    return plainBytesOf(this);
  }
}

/** An Ed25519 or Ed448 private key. */
export class EdECPrivateKey extends CurvePrivateKey {
  /** A copy of the 32 or 57 plain bytes, without Java's `Optional`. */
  getBytes(): Bytes {
    return copyOf(this.secret);
  }

  /** The public key that belongs to it. */
  getPublicKey(): EdECPublicKey {
    const curve = curveOf(this)!;
    return new EdECPublicKey(this.getAlgorithm(), curve, derivePublic(curve, this.secret));
  }
}

/** An X25519 or X448 private key. */
export class XECPrivateKey extends CurvePrivateKey {
  /** A copy of the 32 or 56 plain bytes, without Java's `Optional`. */
  getScalar(): Bytes {
    return copyOf(this.secret);
  }

  /** The public key that belongs to it. */
  getPublicKey(): XECPublicKey {
    const curve = curveOf(this)!;
    return new XECPublicKey(this.getAlgorithm(), curve, derivePublic(curve, this.secret));
  }
}

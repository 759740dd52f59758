// The keys of EdDSA and XDH in X.509 and PKCS #8 (RFC 8410), and as specifications.

import { type KeyCodec, type KeyInfo, type NamedKeySpec, setNamed } from "@merlon/asymmetric";
import { malformed, readDer, Tag } from "@merlon/encodings/der";
import type { KeySpec, SpecClass } from "@merlon/jce";
import { type Curve, type MontgomeryCurve, toLittleEndian } from "./curves.ts";
import { curveOf, EdECPrivateKey, EdECPublicKey, XECPrivateKey, XECPublicKey } from "./keys.ts";
import {
  EdECPrivateKeySpec,
  EdECPublicKeySpec,
  XECPrivateKeySpec,
  XECPublicKeySpec,
} from "./specs.ts";

type AnyPublic = EdECPublicKey | XECPublicKey;
type AnyPrivate = EdECPrivateKey | XECPrivateKey;

/** The classes of one half of EdDSA's or XDH's keys. */
interface HalfClasses<K> {
  /** The class of the key. */
  readonly Key: new (algorithm: string, curve: Curve, bytes: Uint8Array, encoded?: Uint8Array) => K;
  /** The class of its specification. */
  readonly Spec: SpecClass<NamedKeySpec>;
  /** The plain bytes of a specification; undefined if its number is out of range. */
  bytesOf(spec: never, curve: Curve): Uint8Array | undefined;
  /** The specification of a key. */
  specOf(key: K): KeySpec;
}

/** EdDSA or XDH. */
export interface KeyKind<Public extends AnyPublic, Private extends AnyPrivate> {
  /** The JDK's name for its keys on every curve. */
  readonly name: string;
  /** Its public keys. */
  readonly public: HalfClasses<Public>;
  /** Its private keys. */
  readonly private: HalfClasses<Private>;
}

/** The keys for signatures. */
export const EDDSA: KeyKind<EdECPublicKey, EdECPrivateKey> = {
  name: "EdDSA",
  public: {
    Key: EdECPublicKey,
    Spec: EdECPublicKeySpec,
    bytesOf(spec: EdECPublicKeySpec, { keySize }) {
      const point = spec.getPoint();
      const sign = 1n << BigInt(8 * keySize - 1);
      if (point.getY() < 0n || point.getY() >= sign) return undefined;
      return toLittleEndian(point.getY() + (point.isXOdd() ? sign : 0n), keySize);
    },
    specOf: (key) => new EdECPublicKeySpec(key.getParams(), key.getPoint()),
  },
  private: {
    Key: EdECPrivateKey,
    Spec: EdECPrivateKeySpec,
    bytesOf: (spec: EdECPrivateKeySpec) => spec.getBytes(),
    specOf: (key) => new EdECPrivateKeySpec(key.getParams(), key.getBytes()),
  },
};

/** The keys for key agreement. */
export const XDH: KeyKind<XECPublicKey, XECPrivateKey> = {
  name: "XDH",
  public: {
    Key: XECPublicKey,
    Spec: XECPublicKeySpec,
    bytesOf(spec: XECPublicKeySpec, curve) {
      const p = (curve as MontgomeryCurve).prime;
      return toLittleEndian((spec.getU() % p + p) % p, curve.keySize);
    },
    specOf: (key) => new XECPublicKeySpec(key.getParams(), key.getU()),
  },
  private: {
    Key: XECPrivateKey,
    Spec: XECPrivateKeySpec,
    bytesOf: (spec: XECPrivateKeySpec) => spec.getScalar(),
    specOf: (key) => new XECPrivateKeySpec(key.getParams(), key.getScalar()),
  },
};

/** The keys that one service takes. */
export interface CurveFamily<
  Public extends AnyPublic = AnyPublic,
  Private extends AnyPrivate = AnyPrivate,
> {
  /** The service's name. */
  readonly name: string;
  /** What the keys are for. */
  readonly kind: KeyKind<Public, Private>;
  /** The curves. A generator's default is the first. */
  readonly curves: readonly Curve[];
  /** Whose rules apply. */
  readonly provider: "SunJCE" | "BC";
}

/** The `getAlgorithm` of a family's keys: BC names the curve. */
export function labelOf({ kind, provider }: CurveFamily, curve: Curve): string {
  return provider === "BC" ? curve.name : kind.name;
}

/** The codec of a family. It refuses the keys of every other curve. */
export function curveCodec<Public extends AnyPublic, Private extends AnyPrivate>(
  family: CurveFamily<Public, Private>,
): KeyCodec<Public, Private> {
  const { name, kind, curves } = family;
  const what = `the ${name} key`;

  function half<K extends AnyPublic | AnyPrivate>(
    classes: HalfClasses<K>,
    unwrap: (contents: Uint8Array, curve: Curve) => Uint8Array,
  ) {
    function keyOf(curve: Curve, bytes: Uint8Array, encoded?: Uint8Array): K {
      if (bytes.length === curve.keySize) {
        return new classes.Key(labelOf(family, curve), curve, bytes, encoded);
      }
      throw malformed(
        what,
        `it has ${bytes.length} bytes, and one of ${curve.name} has ${curve.keySize}`,
      );
    }
    return {
      owns: (key: object) => key instanceof classes.Key && curves.includes(curveOf(key)!),
      decode({ oid, parameters, key, encoded }: KeyInfo) {
        // Early versions of the JDK wrote a NULL.
        if (parameters && parameters.tag !== Tag.NULL) {
          throw malformed(what, "its algorithm identifier must have no parameters");
        }
        const curve = curves.find((curve) => curve.oid === oid)!;
        // BC keeps the attributes and the public key that may follow a private key.
        return keyOf(curve, unwrap(key, curve), family.provider === "BC" ? encoded : undefined);
      },
      fromSpec(spec: KeySpec) {
        if (!(spec instanceof classes.Spec)) return undefined;
        const curve = setNamed(curves, spec.getParams());
        if (!curve) throw malformed(what, `the specification is for ${spec.getParams().getName()}`);
        const bytes = classes.bytesOf(spec as never, curve);
        if (!bytes) throw malformed(what, "its coordinate is out of range");
        try {
          return keyOf(curve, bytes);
        } finally {
          bytes.fill(0);
        }
      },
      toSpec: (key: K, type: SpecClass<KeySpec>) =>
        type === classes.Spec ? classes.specOf(key) : undefined,
    };
  }

  return {
    name,
    oids: curves.map(({ oid }) => oid),
    public: half(kind.public, (contents) => contents),
    // Early versions of the JDK left the inner OCTET STRING out.
    private: half(
      kind.private,
      (contents, { keySize }) =>
        contents.length === keySize ? contents : readDer(contents, what).octets(),
    ),
  };
}

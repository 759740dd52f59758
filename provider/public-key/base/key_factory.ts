import { InvalidKeyException, InvalidKeySpecException } from "@merlon/core";
import { describeType, type ExceptionClass } from "@merlon/core/internal";
import {
  EncodedKeySpec,
  type Key,
  type KeyFactorySpi,
  type KeySpec,
  PKCS8EncodedKeySpec,
  type PrivateKey,
  type PublicKey,
  type SpecClass,
  X509EncodedKeySpec,
} from "@merlon/jce";
import { describeEntry, withKeyFile } from "./key_file.ts";
import type { KeyInfo } from "./key_info.ts";
import { describeKey } from "./key_kinds.ts";
import { headerOf, malformed, refusingWith, Tag } from "@merlon/encodings/der";

/** How to make the public or the private keys of a family. Bad input throws `IOException`. */
export interface KeyHalf<K extends Key> {
  /** Whether `key` is one of these, and so needs no decoding. */
  owns(key: Key): boolean;
  /** Makes a key from its most usual encoding without parsing it; undefined for any other input. */
  recognise?(encoded: Uint8Array): K | undefined;
  /** Makes a key from an envelope with one of the family's identifiers. */
  decode(info: KeyInfo): K;
  /** Makes a key from a specification of numbers; undefined if it is of another class. */
  fromSpec?(spec: KeySpec): K | undefined;
  /** The key as a specification of numbers; undefined if `type` is another class. */
  toSpec?(key: K, type: SpecClass<KeySpec>): KeySpec | undefined;
}

/** A family of keys, such as RSA. */
export interface KeyCodec<Public extends PublicKey, Private extends PrivateKey> {
  /** The family's name, for messages. */
  readonly name: string;
  /** The algorithm identifiers of its keys. */
  readonly oids: readonly string[];
  /** The size of the largest key file. The default is 16 MiB. */
  readonly maxBytes?: number;
  /** Its public keys. */
  readonly public: KeyHalf<Public>;
  /** Its private keys. */
  readonly private: KeyHalf<Private>;
}

type AnyCodec = KeyCodec<PublicKey, PrivateKey>;
type Half = "public" | "private";

const ENCODINGS = {
  public: { format: "X.509", Spec: X509EncodedKeySpec, name: "an X509EncodedKeySpec" },
  private: { format: "PKCS#8", Spec: PKCS8EncodedKeySpec, name: "a PKCS8EncodedKeySpec" },
};

function halfOf(key: Key): Half | undefined {
  return (["public", "private"] as const).find((half) =>
    ENCODINGS[half].format === key.getFormat()
  );
}

/**
 * The SEQUENCE that starts a key in DER. Java's key factories ignore what follows it, which is often
 * the rest of a buffer, or the zeros that a careless base64 decoder adds. Text is left whole.
 */
function withoutTrailer(encoded: Uint8Array): Uint8Array {
  const isBinary = encoded[0] === Tag.SEQUENCE &&
    encoded.subarray(2, 10).some((byte) => byte === Tag.INTEGER || byte === Tag.OID);
  return isBinary ? encoded.subarray(0, headerOf(encoded)?.total) : encoded;
}

/** Makes a key from a file's bytes, and wipes them. */
function decode(codec: AnyCodec, half: Half, encoded: Uint8Array, Refusal: ExceptionClass): Key {
  const what = describeKey(codec.name, half);
  try {
    return refusingWith(
      Refusal,
      () =>
        codec[half].recognise?.(encoded) ?? withKeyFile(
          withoutTrailer(encoded),
          { what, kinds: [half], maxBytes: codec.maxBytes },
          (entry) => {
            if (codec.oids.includes(entry.info.oid)) return codec[half].decode(entry.info);
            throw malformed(what, `the input is ${describeEntry(entry)}`);
          },
        ),
    );
  } finally {
    encoded.fill(0);
  }
}

function adopt(codec: AnyCodec, half: Half, key: Key, purpose: string): Key {
  if (codec[half].owns(key)) return key;
  const given = halfOf(key);
  if (given === half) return decode(codec, half, key.getEncoded(), InvalidKeyException);
  throw new InvalidKeyException(
    `Cannot use ${describeKey(key.getAlgorithm(), given ?? "secret")} ${purpose}: pass ${
      describeKey(codec.name, half)
    }`,
  );
}

/**
 * `key` as a public key of the family, or an `InvalidKeyException` that says what it is instead.
 * `purpose` completes "Cannot use this key …", as in "to encrypt with ECIES".
 */
export function publicKeyFor<Public extends PublicKey>(
  codec: KeyCodec<Public, PrivateKey>,
  key: Key,
  purpose: string,
): Public {
  return adopt(codec, "public", key, purpose) as Public;
}

/** Like {@linkcode publicKeyFor}, for a private key. */
export function privateKeyFor<Private extends PrivateKey>(
  codec: KeyCodec<PublicKey, Private>,
  key: Key,
  purpose: string,
): Private {
  return adopt(codec, "private", key, purpose) as Private;
}

/** The key factory of a family. An encoded specification may hold DER, PEM, base64 or hex. */
export class EncodedKeyFactory implements KeyFactorySpi {
  readonly #codec: AnyCodec;

  /** Makes the factory of `codec`'s keys. */
  constructor(codec: KeyCodec<PublicKey, PrivateKey>) {
    this.#codec = codec;
  }

  /** Makes a public key from its specification. */
  engineGeneratePublic(spec: KeySpec): PublicKey {
    return this.#generate("public", spec);
  }

  /** Makes a private key from its specification. */
  engineGeneratePrivate(spec: KeySpec): PrivateKey {
    return this.#generate("private", spec) as PrivateKey;
  }

  /** Gives the specification of a key, as an instance of `type`. */
  engineGetKeySpec(key: Key, type: SpecClass<KeySpec>): KeySpec {
    let own: Key;
    try {
      own = this.engineTranslateKey(key);
    } catch (error) {
      throw error instanceof InvalidKeyException
        ? new InvalidKeySpecException(error.message)
        : error;
    }
    const half = halfOf(own)!;
    const { Spec, name } = ENCODINGS[half];
    if (type === Spec || type === EncodedKeySpec) return new Spec(own.getEncoded());
    const spec = (this.#codec[half] as KeyHalf<Key>).toSpec?.(own, type);
    if (spec) return spec;
    throw new InvalidKeySpecException(
      `Cannot give ${describeKey(this.#codec.name, half)} as that class: ask for ${name}`,
    );
  }

  /** Turns another provider's key into one of this family's. */
  engineTranslateKey(key: Key): Key {
    return adopt(this.#codec, halfOf(key) ?? "public", key, "in this key factory");
  }

  #generate(half: Half, spec: KeySpec): Key {
    const codec = this.#codec;
    const { Spec, name } = ENCODINGS[half];
    if (spec instanceof Spec) {
      return decode(codec, half, spec.getEncoded(), InvalidKeySpecException);
    }
    const key = refusingWith(InvalidKeySpecException, () => codec[half].fromSpec?.(spec));
    if (key) return key;
    throw new InvalidKeySpecException(
      `Cannot make ${describeKey(codec.name, half)} from ${describeType(spec)}: pass ${name}`,
    );
  }
}

import { type KeyCodec, type KeyInfo, RSA_OID, secretOf } from "@merlon/asymmetric";
import { constantTimeEqual } from "@merlon/core/internal";
import { toBigInt } from "@merlon/encodings/der";
import type { AlgorithmParameterSpec } from "@merlon/jce";
import { PLAIN_RSA, plainKeyType, type RsaKeyType } from "./key_type.ts";
import { RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from "./keys.ts";
import {
  checkPrivate,
  checkPublic,
  MAX_BITS,
  NO_PRIMES,
  type PrivateNumbers,
  readPrivate,
  readPublic,
} from "./numbers.ts";
import { RSAPrivateCrtKeySpec, RSAPrivateKeySpec, RSAPublicKeySpec } from "./specs.ts";

function privateKey(
  numbers: PrivateNumbers,
  type: RsaKeyType,
  encoded?: Uint8Array,
): RSAPrivateKey {
  return new (numbers.p === 0n ? RSAPrivateKey : RSAPrivateCrtKey)(numbers, encoded, type);
}

function numbersOf(spec: RSAPrivateKeySpec): PrivateNumbers {
  const bare = { n: spec.getModulus(), e: 0n, d: spec.getPrivateExponent(), ...NO_PRIMES };
  if (!(spec instanceof RSAPrivateCrtKeySpec)) return bare;
  const e = spec.getPublicExponent();
  const crt = {
    p: spec.getPrimeP(),
    q: spec.getPrimeQ(),
    dp: spec.getPrimeExponentP(),
    dq: spec.getPrimeExponentQ(),
    qInverse: spec.getCrtCoefficient(),
  };
  return { ...bare, e, ...Object.values(crt).includes(0n) ? NO_PRIMES : crt };
}

/** In X.509, a modulus of 2,048 bits or more comes after this many bytes, and 65537 takes these. */
const USUAL_HEAD = 33;
const USUAL_TAIL = 5;

/**
 * Parsing a public key takes longer than using it. So this takes the bytes where the modulus usually
 * is, and keeps the key only if writing it gives the whole input back.
 */
function usualPublicKey(encoded: Uint8Array): RSAPublicKey | undefined {
  const modulus = encoded.subarray(USUAL_HEAD, -USUAL_TAIL);
  if (encoded[1] !== 0x82 || modulus.length > MAX_BITS / 8) return undefined;
  const numbers = { n: toBigInt(modulus), e: 65537n };
  const key = new RSAPublicKey(numbers);
  if (!constantTimeEqual(key.getEncoded(), encoded)) return undefined;
  checkPublic(numbers);
  return key;
}

/** The types of key that one codec takes. Its functions throw `IOException`. */
export interface RsaFamily {
  /** The name, for messages. */
  readonly name: string;
  /** The algorithm identifiers of its keys. */
  readonly oids: readonly string[];
  /** The `getAlgorithm` of its keys. */
  readonly algorithms: readonly string[];
  /** The type that an envelope states. */
  typeIn(info: KeyInfo): RsaKeyType;
  /** The type for the parameters of a key specification. */
  typeFor(parameters: AlgorithmParameterSpec | null): RsaKeyType;
}

/** A family's keys in X.509, in PKCS #8 and as numbers. */
export function rsaCodec(family: RsaFamily): KeyCodec<RSAPublicKey, RSAPrivateKey> {
  const { name, oids, algorithms, typeIn, typeFor } = family;
  return {
    name,
    oids,
    public: {
      owns: (key) => key instanceof RSAPublicKey && algorithms.includes(key.getAlgorithm()),
      recognise: algorithms.includes("RSA") ? usualPublicKey : undefined,
      decode: (info) => new RSAPublicKey(readPublic(info.key), info.encoded, typeIn(info)),
      fromSpec(spec) {
        if (!(spec instanceof RSAPublicKeySpec)) return undefined;
        const numbers = checkPublic({ n: spec.getModulus(), e: spec.getPublicExponent() });
        return new RSAPublicKey(numbers, undefined, typeFor(spec.getParams()));
      },
      toSpec(key, type) {
        if (type !== RSAPublicKeySpec) return undefined;
        return new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent(), key.getParams());
      },
    },
    private: {
      owns: (key) => key instanceof RSAPrivateKey && algorithms.includes(key.getAlgorithm()),
      decode: (info) => privateKey(readPrivate(info.key), typeIn(info), info.encoded),
      fromSpec(spec) {
        if (!(spec instanceof RSAPrivateKeySpec)) return undefined;
        return privateKey(checkPrivate(numbersOf(spec)), typeFor(spec.getParams()));
      },
      toSpec(key, type) {
        const { n, e, d, p, q, dp, dq, qInverse } = secretOf(key);
        if (p !== 0n && (type === RSAPrivateCrtKeySpec || type === RSAPrivateKeySpec)) {
          return new RSAPrivateCrtKeySpec(n, e, d, p, q, dp, dq, qInverse, key.getParams());
        }
        return type === RSAPrivateKeySpec
          ? new RSAPrivateKeySpec(n, d, key.getParams())
          : undefined;
      },
    },
  };
}

/** The keys of RSA that are for any use. */
export const RSA_KEYS: KeyCodec<RSAPublicKey, RSAPrivateKey> = /* @__PURE__ */ rsaCodec({
  name: "RSA",
  // rsaEncryption, id-RSAES-OAEP, and the identifier from X.500.
  oids: [RSA_OID, "1.2.840.113549.1.1.7", "2.5.8.1.1"],
  algorithms: ["RSA"],
  typeIn: () => PLAIN_RSA,
  typeFor: plainKeyType,
});

import { type KeyCodec, RSA_OID, secretOf } from "@merlon/asymmetric";
import { RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from "./keys.ts";
import {
  checkPrivate,
  checkPublic,
  NO_PRIMES,
  type PrivateNumbers,
  readPrivate,
  readPublic,
} from "./numbers.ts";
import { RSAPrivateCrtKeySpec, RSAPrivateKeySpec, RSAPublicKeySpec } from "./specs.ts";

function privateKey(numbers: PrivateNumbers, encoded?: Uint8Array): RSAPrivateKey {
  return new (numbers.p === 0n ? RSAPrivateKey : RSAPrivateCrtKey)(numbers, encoded);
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

/** RSA keys in X.509, in PKCS #8 and as numbers. */
export const RSA_KEYS: KeyCodec<RSAPublicKey, RSAPrivateKey> = {
  name: "RSA",
  // rsaEncryption, id-RSAES-OAEP, and the identifier from X.500.
  oids: [RSA_OID, "1.2.840.113549.1.1.7", "2.5.8.1.1"],
  public: {
    owns: (key) => key instanceof RSAPublicKey,
    decode: ({ key, encoded }) => new RSAPublicKey(readPublic(key), encoded),
    fromSpec(spec) {
      if (!(spec instanceof RSAPublicKeySpec)) return undefined;
      return new RSAPublicKey(checkPublic({ n: spec.getModulus(), e: spec.getPublicExponent() }));
    },
    toSpec(key, type) {
      if (type !== RSAPublicKeySpec) return undefined;
      return new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent());
    },
  },
  private: {
    owns: (key) => key instanceof RSAPrivateKey,
    decode: ({ key, encoded }) => privateKey(readPrivate(key), encoded),
    fromSpec: (spec) =>
      spec instanceof RSAPrivateKeySpec ? privateKey(checkPrivate(numbersOf(spec))) : undefined,
    toSpec(key, type) {
      const { n, e, d, p, q, dp, dq, qInverse } = secretOf(key);
      if (p !== 0n && (type === RSAPrivateCrtKeySpec || type === RSAPrivateKeySpec)) {
        return new RSAPrivateCrtKeySpec(n, e, d, p, q, dp, dq, qInverse);
      }
      return type === RSAPrivateKeySpec ? new RSAPrivateKeySpec(n, d) : undefined;
    },
  },
};

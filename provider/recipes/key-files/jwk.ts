// JSON Web Keys (RFC 7517): RSA and EC (RFC 7518, 6), OKP (RFC 8037), and ML-DSA's AKP.

import { EC_OID, RSA_OID, writePrivateKeyInfo, writePublicKeyInfo } from "@merlon/asymmetric";
import { type Bytes, IllegalArgumentException } from "@merlon/core";
import { concat, listChoices } from "@merlon/core/internal";
import { decodeBase64 } from "@merlon/encodings";
import { der, malformed, Tag, toBigInt, toBytes } from "@merlon/encodings/der";
import { checkCount } from "@merlon/pki/internal";

type Jwk = Readonly<Record<string, unknown>>;
type Half = "public" | "private";

const WHAT = "the JWK";

/** The identifier of each curve, and the size of its coordinates. */
const CURVES: Readonly<Record<string, readonly [oid: string, size: number]>> = {
  "P-256": ["1.2.840.10045.3.1.7", 32],
  "P-384": ["1.3.132.0.34", 48],
  "P-521": ["1.3.132.0.35", 66],
  "secp256k1": ["1.3.132.0.10", 32],
};
const OKP_CURVES: Readonly<Record<string, string>> = {
  X25519: "1.3.101.110",
  X448: "1.3.101.111",
  Ed25519: "1.3.101.112",
  Ed448: "1.3.101.113",
};
const AKP_ALGORITHMS: Readonly<Record<string, string>> = {
  "ML-DSA-44": "2.16.840.1.101.3.4.3.17",
  "ML-DSA-65": "2.16.840.1.101.3.4.3.18",
  "ML-DSA-87": "2.16.840.1.101.3.4.3.19",
};

const MAX_TEXT_LENGTH = 2 ** 20;

/** Longer than the numbers of any key that Merlon takes. */
const MAX_MEMBER_LENGTH = 8192;

function choice<T>(jwk: Jwk, member: string, table: Readonly<Record<string, T>>): T {
  const value = jwk[member];
  if (typeof value === "string" && Object.hasOwn(table, value)) return table[value];
  const shown = typeof value === "string" ? JSON.stringify(value.slice(0, 24)) : "missing";
  throw malformed(WHAT, `its "${member}" is ${shown}. Use ${listChoices(Object.keys(table))}`);
}

function bytesOf(jwk: Jwk, member: string): Bytes {
  const value = jwk[member];
  try {
    if (typeof value === "string" && value.length <= MAX_MEMBER_LENGTH) return decodeBase64(value);
  } catch (error) {
    if (!(error instanceof IllegalArgumentException)) throw error;
  }
  throw malformed(WHAT, `its "${member}" is missing, too long or not base64url`);
}

function rsa(jwk: Jwk, half: Half): Bytes {
  const algorithm = der.algorithm(RSA_OID, der.nothing());
  const numbers = (...members: string[]) =>
    members.map((member) => der.integer(toBigInt(bytesOf(jwk, member))));
  if (half === "public") return writePublicKeyInfo(algorithm, der.sequence(...numbers("n", "e")));
  if ("oth" in jwk) throw malformed(WHAT, "it has more than two primes, and Merlon takes two");
  // A key without its primes has zeros for them, as Java writes it.
  const factors = ["p", "q", "dp", "dq", "qi"];
  const rest = "p" in jwk ? numbers(...factors) : factors.map(() => der.integer(0));
  const key = der.sequence(der.integer(0), ...numbers("n", "e", "d"), ...rest);
  return writePrivateKeyInfo(algorithm, key);
}

function ec(jwk: Jwk, half: Half): Bytes {
  const [curve, size] = choice(jwk, "crv", CURVES);
  const algorithm = der.algorithm(EC_OID, der.oid(curve));
  // Programs that use BigInteger drop a leading zero, or add one.
  const sized = (member: string) => {
    const value = toBigInt(bytesOf(jwk, member));
    if (value >> BigInt(8 * size) === 0n) return toBytes(value, size);
    throw malformed(WHAT, `its "${member}" is too long for its curve`);
  };
  const point = concat([Uint8Array.of(4), sized("x"), sized("y")]);
  if (half === "public") return writePublicKeyInfo(algorithm, point);
  const key = der.sequence(
    der.integer(1),
    der.octets(sized("d")),
    der.explicit(1, der.bits(point)),
  );
  return writePrivateKeyInfo(algorithm, key);
}

function okp(jwk: Jwk, half: Half): Bytes {
  const algorithm = der.algorithm(choice(jwk, "crv", OKP_CURVES));
  return half === "public"
    ? writePublicKeyInfo(algorithm, bytesOf(jwk, "x"))
    : writePrivateKeyInfo(algorithm, der.octets(bytesOf(jwk, "d")));
}

function akp(jwk: Jwk, half: Half): Bytes {
  const algorithm = der.algorithm(choice(jwk, "alg", AKP_ALGORITHMS));
  return half === "public"
    ? writePublicKeyInfo(algorithm, bytesOf(jwk, "pub"))
    : writePrivateKeyInfo(algorithm, der.element(Tag.IMPLICIT, [bytesOf(jwk, "priv")]));
}

/** The one key of a JWK or a set of them. The parser's message is dropped: it may quote a secret. */
function onlyKey(text: string): Jwk {
  checkCount(text.length, MAX_TEXT_LENGTH, "characters", WHAT);
  let parsed;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw malformed(WHAT, "it is not valid JSON");
  }
  const keys = [Array.isArray(parsed.keys) ? parsed.keys : parsed].flat();
  if (keys.length !== 1) throw malformed(WHAT, `the input holds ${keys.length} keys: pass one`);
  if (typeof keys[0]?.kty === "string") return keys[0];
  throw malformed(WHAT, 'the input is JSON without a "kty"');
}

/** One half of a JWK in its X.509 or PKCS #8 envelope. Throws `IOException`. */
export function envelopeOfJwk(text: string, half: Half): Bytes {
  const jwk = onlyKey(text);
  if (jwk.kty === "oct") throw malformed(WHAT, 'it is a secret key. Decode its "k" from base64');
  const write = choice(jwk, "kty", { RSA: rsa, EC: ec, OKP: okp, AKP: akp });
  if (half === "public" || "d" in jwk || "priv" in jwk) return write(jwk, half);
  throw malformed(WHAT, "it is a public key, not a private one");
}

/** The algorithm identifier of RSA keys, which have a bare form too, in PKCS #1. */
export const RSA_OID = "1.2.840.113549.1.1.1";
/** The algorithm identifier of EC keys, whose bare form is in SEC 1. */
export const EC_OID = "1.2.840.10045.2.1";

/** Kinds of key by identifier. One that ends in a dot stands for all below it. */
const KINDS: readonly (readonly [string, string])[] = [
  [RSA_OID, "RSA"],
  ["1.2.840.113549.1.1.7", "RSA"],
  ["2.5.8.1.1", "RSA"],
  ["1.2.840.113549.1.1.10", "RSASSA-PSS"],
  [EC_OID, "EC"],
  ["1.3.14.7.2.1.1", "ElGamal"],
  ["1.2.840.10040.4.1", "DSA"],
  ["1.3.14.3.2.12", "DSA"],
  ["1.2.840.113549.1.3.1", "DH"],
  ["1.2.840.10046.2.1", "DH"],
  ["1.3.101.110", "X25519"],
  ["1.3.101.111", "X448"],
  ["1.3.101.112", "Ed25519"],
  ["1.3.101.113", "Ed448"],
  ["2.16.840.1.101.3.4.4.1", "ML-KEM-512"],
  ["2.16.840.1.101.3.4.4.2", "ML-KEM-768"],
  ["2.16.840.1.101.3.4.4.3", "ML-KEM-1024"],
  ["2.16.840.1.101.3.4.3.17", "ML-DSA-44"],
  ["2.16.840.1.101.3.4.3.18", "ML-DSA-65"],
  ["2.16.840.1.101.3.4.3.19", "ML-DSA-87"],
  ["1.3.6.1.4.1.22554.5.6.", "Kyber"],
  ["1.3.6.1.4.1.22554.5.1.", "Classic McEliece"],
  ["1.3.6.1.4.1.8301.3.1.3.4.1", "McEliece"],
  ["1.3.6.1.4.1.8301.3.1.3.4.2", "McEliece-CCA2"],
];

/** The name of the keys with this algorithm identifier, if it is a known one. */
export function keyAlgorithmOf(oid: string): string | undefined {
  return KINDS.find(([known]) => known.endsWith(".") ? oid.startsWith(known) : oid === known)?.[1];
}

/** A kind of key for a message: "an RSA public key", "a Kyber private key". */
export function describeKey(algorithm: string, half: string): string {
  return `${/^([AEIOX]|[FHLMNRS][A-Z\d])/.test(algorithm) ? "an" : "a"} ${algorithm} ${half} key`;
}

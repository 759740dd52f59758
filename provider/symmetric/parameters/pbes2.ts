// PBES2-params with PBKDF2 (RFC 8018, A.2 and A.4).

import { der, type DerValue, expectEnd, readDer, Tag, takeOptional } from "@merlon/encodings/der";
import { type Bytes, InvalidParameterSpecException, IOException } from "@merlon/core";
import { type AlgorithmParametersSpi, IvParameterSpec, PBEParameterSpec } from "@merlon/jce";
import { type HashRow, pbes2Digests, SHA1 } from "@merlon/symmetric/digests";
import { expectSpec } from "./codec.ts";

/** `id-PBES2`. */
export const PBES2_OID = "1.2.840.113549.1.5.13";
const PBKDF2_OID = "1.2.840.113549.1.5.12";
const SCRYPT_OID = "1.3.6.1.4.1.11591.4.11";

/** A block cipher in CBC mode, as PBES2 uses it. */
export interface Pbes2Cipher {
  /** The end of the scheme's name, as in "PBEWithHmacSHA256AndAES_256". */
  readonly name: string;
  /** The cipher's JCE name. */
  readonly algorithm: string;
  /** Its identifier. */
  readonly oid: string;
  /** The key size in bytes. */
  readonly keySize: number;
  /** The IV size in bytes. */
  readonly ivSize: number;
}

const CIPHERS: readonly Pbes2Cipher[] = [
  { name: "AES_128", algorithm: "AES", oid: "2.16.840.1.101.3.4.1.2", keySize: 16, ivSize: 16 },
  { name: "AES_192", algorithm: "AES", oid: "2.16.840.1.101.3.4.1.22", keySize: 24, ivSize: 16 },
  { name: "AES_256", algorithm: "AES", oid: "2.16.840.1.101.3.4.1.42", keySize: 32, ivSize: 16 },
  { name: "DESede", algorithm: "DESede", oid: "1.2.840.113549.3.7", keySize: 24, ivSize: 8 },
  { name: "DES", algorithm: "DES", oid: "1.3.14.3.2.7", keySize: 8, ivSize: 8 },
];

/** A pseudorandom function and a cipher. */
export interface Pbes2Scheme {
  /** The JCE name of the two together. */
  readonly name: string;
  /** The digest of the HMAC. */
  readonly digest: HashRow;
  /** The cipher. */
  readonly cipher: Pbes2Cipher;
}

function schemeOf(digest: HashRow, cipher: Pbes2Cipher): Pbes2Scheme {
  return { name: `PBEWithHmac${digest.stem}And${cipher.name}`, digest, cipher };
}

/** The scheme with a name such as "PBEWithHmacSHA256AndAES_256", in any case, if there is one. */
export function pbes2Scheme(name: string): Pbes2Scheme | undefined {
  return pbes2Digests().flatMap((digest) => CIPHERS.map((cipher) => schemeOf(digest, cipher)))
    .find((scheme) => scheme.name.toUpperCase() === name.toUpperCase());
}

/** A `PBEParameterSpec` that knows its scheme, as the encoding does. */
export class Pbes2Spec extends PBEParameterSpec {
  /** The pseudorandom function and the cipher. */
  readonly scheme: Pbes2Scheme;

  /** Copies `salt` and `iv`. */
  constructor(scheme: Pbes2Scheme, salt: Uint8Array, iterationCount: number, iv: Uint8Array) {
    super(salt, iterationCount, new IvParameterSpec(iv));
    this.scheme = scheme;
  }
}

/** Reads `PBES2-params`. */
export function readPbes2(value: DerValue): Pbes2Spec {
  let parts = value.sequence(2);
  // Before version 11, the JDK wrapped the parameters in a second AlgorithmIdentifier.
  if (parts[0].tag === Tag.OID && parts[0].oid() === PBES2_OID) parts = parts[1].sequence(2);
  const [kdf, encryption] = parts.map((part) => part.algorithmWithParameters());
  const unknown = (name: string) =>
    value.refusal(`PBES2 with ${name} is not supported: use PBKDF2 with SHA-2, and AES-CBC`);
  if (kdf.oid !== PBKDF2_OID) throw unknown(kdf.oid === SCRYPT_OID ? "scrypt" : kdf.oid);
  const cipher = CIPHERS.find(({ oid }) => oid === encryption.oid);
  if (!cipher) throw unknown(encryption.oid);

  const [salt, count, ...rest] = kdf.parameters.sequence(2, 4);
  takeOptional(rest, Tag.INTEGER)?.number("the key length", cipher.keySize, cipher.keySize);
  const prfOid = takeOptional(rest, Tag.SEQUENCE)?.algorithm().oid;
  const digest = prfOid === undefined ? SHA1 : pbes2Digests().find((row) => row.hmacOid === prfOid);
  expectEnd(rest);
  if (!digest) throw unknown(prfOid!);
  const iv = encryption.parameters.octets();
  if (iv.length !== cipher.ivSize) {
    throw value.refusal(`the IV has ${iv.length} bytes, not ${cipher.ivSize}`);
  }
  const iterations = count.number("the iteration count", 1);
  return new Pbes2Spec(schemeOf(digest, cipher), salt.octets(), iterations, iv);
}

/** Writes `PBES2-params` as the JDK does: with the key length, and with the function even if SHA-1. */
export function writePbes2({ digest, cipher }: Pbes2Scheme, spec: PBEParameterSpec): Bytes {
  const inner = spec.getParameterSpec();
  if (!(inner instanceof IvParameterSpec) || inner.getIV().length !== cipher.ivSize) {
    throw new IOException(
      `Cannot encode PBES2 parameters without a ${cipher.ivSize}-byte IV: give the PBEParameterSpec an IvParameterSpec`,
    );
  }
  const kdf = der.sequence(
    der.octets(spec.getSalt()),
    der.integer(spec.getIterationCount()),
    der.integer(cipher.keySize),
    der.algorithm(digest.hmacOid!, der.nothing()),
  );
  return der.sequence(
    der.algorithm(PBKDF2_OID, kdf),
    der.algorithm(cipher.oid, der.octets(inner.getIV())),
  );
}

/** The parameters of a named scheme or, without `name`, of whichever scheme the DER states. */
export function pbes2Parameters(name?: string): AlgorithmParametersSpi {
  const named = name === undefined ? undefined : pbes2Scheme(name);
  const schemeIn = (spec: object) => spec instanceof Pbes2Spec ? spec.scheme : named;
  return {
    engineAccept(spec) {
      const pbe = expectSpec(spec, PBEParameterSpec, "a PBEParameterSpec");
      if (named) {
        return new PBEParameterSpec(pbe.getSalt(), pbe.getIterationCount(), pbe.getParameterSpec());
      }
      if (pbe instanceof Pbes2Spec) return pbe;
      throw new InvalidParameterSpecException(
        'Cannot tell the scheme from "PBES2": use a name such as "PBEWithHmacSHA256AndAES_256"',
      );
    },
    engineDecode: (encoded) => readPbes2(readDer(encoded, "the PBES2 parameters")),
    engineEncode(spec: PBEParameterSpec) {
      const scheme = schemeIn(spec);
      if (scheme) return writePbes2(scheme, spec);
      throw new IOException("Cannot encode PBES2 parameters that name no scheme");
    },
    // Java programs take the name of the cipher from here.
    engineToString: (spec) => schemeIn(spec)?.name ?? "PBES2",
  };
}

import type { Service } from "@merlon/jce";
import { lowerGrade } from "@merlon/jce/internal";
import {
  bcMacKeys,
  bcPbkdf2Keys,
  bcSchemes,
  bmpPassword,
  openSslKeys,
  pbeCipher,
  pbeKeyFactory,
  pbeMac,
  sunMacKeying,
  sunPbkdf2Keys,
  sunSchemes,
  utf8Password,
} from "@merlon/pbe/internal";
import { PKCS12ParametersGenerator, PKCS5S2ParametersGenerator } from "@merlon/pbkdf";
import { lowBytes, strictUtf8 } from "@merlon/pbkdf/internal";
import {
  type HashRow,
  pbes2Digests,
  RIPEMD160,
  SHA1,
  SHA256,
  sha2Rows,
  sha3Rows,
  sha512tRows,
  SM3,
  TIGER,
} from "@merlon/symmetric/digests";
import { hmac } from "./hmac.ts";
import type { NameTable } from "./name_table.ts";
import { BC_PADDINGS, SUN_PADDINGS } from "./paddings.ts";

const PBKDF2_OID = "1.2.840.113549.1.5.12";

function sunPbkdf2(hash: HashRow, ...aliases: string[]): Service {
  return pbeKeyFactory(sunPbkdf2Keys([`PBKDF2WithHmac${hash.stem}`, ...aliases], hash));
}

function bcPbkdf2(
  hash: HashRow,
  names = [`PBKDF2WithHmac${hash.stem}`],
  encode = strictUtf8,
): Service {
  return pbeKeyFactory(bcPbkdf2Keys(names, hash, encode));
}

/** An HMAC under a key from PKCS #12's derivation, which is never better than legacy. */
function pkcs12Hmac(hash: HashRow, names: string[], rules: "SunJCE" | "BC") {
  return { ...hmac(hash, names, rules), grade: lowerGrade("legacy", hash.keyedGrade) };
}

function sunPkcs12Mac(hash: HashRow): Service {
  const name = `HmacPBE${hash.stem}`;
  const generator = () => new PKCS12ParametersGenerator(hash.create());
  const keying = sunMacKeying(name, { keySize: hash.size, ivSize: 0, generator }, bmpPassword);
  return pbeMac(pkcs12Hmac(hash, [name], "SunJCE"), keying);
}

function sunPbmac1(hash: HashRow): Service {
  const name = `PBEWithHmac${hash.stem}`;
  const generator = () => new PKCS5S2ParametersGenerator(hash.create());
  // SunJCE takes the digest's block size in bytes for the key's size in bits: a key of 8 or 16 bytes.
  const keySize = hash.blockSize / 8;
  const keying = sunMacKeying(name, { keySize, ivSize: 0, generator }, utf8Password);
  return pbeMac({ ...hmac(hash, [name], "SunJCE"), grade: "legacy" }, keying);
}

function bcMac(hash: HashRow, ...aliases: string[]): Service {
  return pkcs12Hmac(hash, [`PBEWithHmac${hash.stem}`, ...aliases], "BC");
}

function bcMacFactory(hash: HashRow, ...aliases: string[]): Service {
  return pbeKeyFactory(bcMacKeys([`PBEWithHmac${hash.stem}`, ...aliases], hash));
}

/** The password-based ciphers, MACs and key factories. */
export const passwordsTable: NameTable = {
  sunJce: () => [
    ...sunSchemes().flatMap((
      scheme,
    ) => [pbeCipher(scheme, SUN_PADDINGS.slice(0, 1)), pbeKeyFactory(scheme)]),
    sunPbkdf2(SHA1, PBKDF2_OID),
    ...[...sha2Rows(), ...sha512tRows()].map((hash) => sunPbkdf2(hash)),
    ...pbes2Digests().map(sunPkcs12Mac),
    ...pbes2Digests().map(sunPbmac1),
  ],
  bc() {
    return [
      ...bcSchemes().flatMap((scheme) => {
        const { names } = scheme;
        const isDefault = names.includes("PBEWithSHA1AndDESede");
        const factory = pbeKeyFactory(isDefault ? { ...scheme, names: [...names, "PBE"] } : scheme);
        return [pbeCipher(scheme, BC_PADDINGS), factory];
      }),
      // Only the bare name makes a key again with that key's own digest.
      bcPbkdf2(SHA1, ["PBKDF2", PBKDF2_OID]),
      bcPbkdf2(SHA1, ["PBKDF2WithHmacSHA1", "PBKDF2WithHmacSHA1AndUTF8"]),
      bcPbkdf2(SHA1, [
        "PBKDF2WithASCII",
        "PBKDF2With8BIT",
        "PBKDF2WithHmacSHA1And8BIT",
      ], lowBytes),
      ...[...sha2Rows(), ...sha3Rows(), SM3].map((hash) => bcPbkdf2(hash)),
      ...sha512tRows().map((hash) => bcPbkdf2(hash, [`PBKDF2WithHmacSHA512-${8 * hash.size}`])),
      pbeKeyFactory(openSslKeys("PBKDF-OpenSSL")),
      bcMac(SHA1, "PBEWithHmacSHA", SHA1.oid!),
      ...[...sha2Rows(), RIPEMD160, TIGER].map((hash) => bcMac(hash)),
      bcMacFactory(SHA1, "PBEWithHmacSHA", SHA1.oid!),
      bcMacFactory(SHA256, "PBEWithHmacSHA-256", SHA256.oid!),
      bcMacFactory(RIPEMD160),
      bcMacFactory(TIGER),
    ];
  },
};

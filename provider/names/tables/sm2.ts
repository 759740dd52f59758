import type { Digest, Grade } from "@merlon/core";
import { Blake2bDigest, Blake2sDigest } from "@merlon/digests";
import type { Service } from "@merlon/jce";
import { lowerGrade } from "@merlon/jce/internal";
import { Sm2Cipher, sm2Generator } from "@merlon/sm2/internal";
import {
  MD5,
  RIPEMD160,
  SHA1,
  SHA224,
  SHA256,
  SHA384,
  SHA512,
  SM3,
} from "@merlon/symmetric/digests";
import type { NameTable } from "./name_table.ts";

/** `arc` ends the cipher's identifier. Its digest needs no resistance to collisions. */
function cipher(
  arc: number,
  { stem, keyedGrade, create }: { stem: string; keyedGrade?: Grade; create(): Digest },
): Service {
  const [algorithm, ...aliases] = [...stem === "SM3" ? ["SM2"] : [], `SM2with${stem}`];
  return {
    type: "Cipher",
    algorithm,
    aliases: [...aliases, `1.2.156.10197.1.301.3.2.${arc}`],
    grade: lowerGrade("legacy", keyedGrade),
    create: () => new Sm2Cipher(create()),
  };
}

/** The SM2 cipher, and the generator of its keys. They are EC keys, as in `publicKeyTable`. */
export const sm2Table: NameTable = {
  bc: () => [
    cipher(1, SM3),
    cipher(2, SHA1),
    cipher(3, SHA224),
    cipher(4, SHA256),
    cipher(5, SHA384),
    cipher(6, SHA512),
    cipher(7, RIPEMD160),
    cipher(9, { stem: "BLAKE2B", create: () => new Blake2bDigest(512) }),
    cipher(10, { stem: "BLAKE2S", create: () => new Blake2sDigest(256) }),
    cipher(11, MD5),
    { type: "KeyPairGenerator", algorithm: "SM2", grade: "legacy", create: sm2Generator },
  ],
};

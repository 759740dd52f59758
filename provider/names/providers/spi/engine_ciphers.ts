// BC's ciphers over an engine that a subclass of `JCEBlockCipher` brings.

import { CBCBlockCipher } from "@merlon/cbc";
import { type BlockCipher, IllegalArgumentException } from "@merlon/core";
import { BlockEngine, checkBlockCipher, checkInteger } from "@merlon/core/internal";
import { bcFamilies, ownScheme, pbeCipher } from "@merlon/pbe/internal";
import { blockCipher, type BlockCipherRow } from "@merlon/symmetric";
import { factoryOf, type SpiFactory } from "@merlon/symmetric/delegating-spi";
import { MD5, RIPEMD160, SHA1, TIGER } from "@merlon/symmetric/digests";
import { BC, BC_OID_CBC, BC_PADDINGS } from "@merlon/tables/internal";

/** The row of `cipher` or, if that is in CBC mode, of its engine. */
function rowOf(cipher: BlockCipher): BlockCipherRow {
  checkBlockCipher(cipher, "JCEBlockCipher");
  const engine = cipher instanceof CBCBlockCipher ? cipher.getUnderlyingCipher() : cipher;
  return {
    name: engine.getAlgorithmName(),
    grade: "legacy",
    blockSize: engine.getBlockSize(),
    keySizes: engine instanceof BlockEngine ? engine.getKeySizes() : { min: 1, max: Infinity },
    createEngine: () => engine,
  };
}

/** An engine in any of BC's modes that do not authenticate. */
export function plainCipher(cipher: BlockCipher): SpiFactory {
  const row = rowOf(cipher);
  return factoryOf(() =>
    blockCipher(row, cipher instanceof CBCBlockCipher ? [BC_OID_CBC] : Object.values(BC))
  );
}

/** An engine in CBC mode under a password. The numbers are those of `JCEBlockCipher`. */
export function passwordCipher(
  cipher: BlockCipher,
  ...numbers: (number | undefined)[]
): SpiFactory {
  const row = rowOf(cipher);
  const [type, hash, keyBits, ivBits] = numbers;
  if (!(cipher instanceof CBCBlockCipher) || ivBits !== 8 * row.blockSize) {
    throw new IllegalArgumentException(
      `Cannot build a password cipher on ${cipher.getAlgorithmName()} with a ${ivBits}-bit IV: pass a CBCBlockCipher and ${
        8 * row.blockSize
      }`,
    );
  }
  const scheme = ownScheme(
    bcFamilies()[checkInteger(type, "the type of derivation", 0, 2)],
    [MD5, SHA1, RIPEMD160, TIGER][checkInteger(hash, "the digest's number", 0, 3)],
    row,
    checkInteger(keyBits, "the key size in bits", 8) >> 3,
  );
  return factoryOf(() => pbeCipher(scheme, BC_PADDINGS));
}

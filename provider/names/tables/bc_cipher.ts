// The services that BC has for most block ciphers.

import { GCMBlockCipher } from "@merlon/gcm";
import { GMac } from "@merlon/gmac";
import type { Service } from "@merlon/jce";
import {
  blockCipher,
  type BlockCipherRow,
  keyGenerator,
  type KeyGeneratorRow,
  mac,
  randomKeys,
} from "@merlon/symmetric";
import { BC_AEAD_MODES } from "./aead_modes.ts";
import { BC, BC_OID_CBC } from "./modes.ts";

/** A key generator's row, or the default size in bytes of plain random keys. */
type Keys = KeyGeneratorRow | number;

function generator(row: BlockCipherRow, keys: Keys, names?: readonly string[]): Service {
  return keyGenerator(typeof keys === "number" ? randomKeys(row, keys) : keys, names);
}

/** A block cipher in all of BC's modes, and its key generator. */
export function bcBlockCipher(
  row: BlockCipherRow,
  keys: Keys,
  names?: readonly string[],
): Service[] {
  return [
    blockCipher(row, [...Object.values(BC), ...BC_AEAD_MODES], names),
    generator(row, keys, names),
  ];
}

/** A block cipher and its key generator under an identifier that means CBC. */
export function bcCbcOid(row: BlockCipherRow, keys: Keys, oid: string): Service[] {
  return [blockCipher(row, [BC_OID_CBC], [oid]), generator(row, keys, [oid])];
}

/** GMAC over a block cipher, and its key generator. */
export function bcGmac(row: BlockCipherRow, keys: Keys): Service[] {
  const names = [`${row.name}-GMAC`, `${row.name}GMAC`];
  const create = () => new GMac(new GCMBlockCipher(row.createEngine()));
  return [mac({ ...row, names, iv: "nonce", create }), generator(row, keys, names)];
}

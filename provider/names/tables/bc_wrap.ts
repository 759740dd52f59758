// The rows that BC's key wraps have in common.

import { BadPaddingException, InvalidKeyException } from "@merlon/core";
import { randomBytes } from "@merlon/core/internal";
import type { Service } from "@merlon/jce";
import { lowerGrade } from "@merlon/jce/internal";
import { RFC3211WrapEngine } from "@merlon/key-wrap";
import type { BlockCipherRow, Keying } from "@merlon/symmetric";
import { wrapCipher, type WrapRow } from "@merlon/wrappers/internal";

/** A wrap with BC's exceptions. */
export function bcWrapRow(keying: Keying, create: WrapRow["create"]): WrapRow {
  return { keying, BadIv: InvalidKeyException, Damaged: BadPaddingException, create };
}

/** The password wrap of RFC 3211 over a block cipher. */
export function bcRfc3211(row: BlockCipherRow): Service {
  const keying = { ...row, grade: lowerGrade(row.grade, "legacy") };
  return wrapCipher([`${row.name.toUpperCase()}RFC3211WRAP`], {
    ...bcWrapRow(keying, () => new RFC3211WrapEngine(row.createEngine())),
    defaultIv: (forWrapping, random) =>
      forWrapping ? randomBytes(row.blockSize, random) : undefined,
  });
}

// Damaged SM2 signatures and ciphertexts, of which none may pass, and damaged points.

import * as merlon from "../../mod.ts";
import { bc, sm2Pair } from "../provider/public-key/lightweight.ts";
import { verdict } from "../provider/public-key/signing.ts";
import type { Dice } from "../support/dice.ts";
import { mutateDer } from "./mutate.ts";
import { check, checkSame, decoded, type Target } from "./support.ts";

function damage(dice: Dice, good: Uint8Array): Uint8Array {
  const at = dice.int(0, good.length - 1);
  return dice.any(
    () => good.with(at, good[at] ^ 1 << dice.int(0, 7)),
    () => good.with(0, dice.int(0, 7)),
    () => good.subarray(0, at),
    () => Uint8Array.of(...good, ...dice.bytes(dice.int(0, 3))),
  );
}

export const sm2Signatures: Target = (dice, log) => {
  const good = bc("SM2Signer");
  const bytes = (dice.oneIn(2) ? mutateDer : damage)(dice, good);
  log(bytes.toHex());
  const expected = String(bytes.toHex() === good.toHex());
  checkSame(verdict("SM3withSM2", sm2Pair().getPublic(), bytes), expected, "The verdict");
};

export const sm2Ciphertexts: Target = (dice, log) => {
  const mode = dice.pick(["C1C2C3", "C1C3C2"]);
  const good = bc(`SM2Engine ${mode}`);
  const bytes = damage(dice, good);
  log(mode, bytes.toHex());
  const cipher = merlon.Cipher.getInstance(`SM2/${mode}/NoPadding`);
  cipher.init(merlon.Cipher.DECRYPT_MODE, sm2Pair().getPrivate());
  const opened = decoded(() => cipher.doFinal(bytes), merlon.BadPaddingException);
  check(!!opened === (bytes.toHex() === good.toHex()), "A wrong verdict");
};

export const curvePoints: Target = (dice, log) => {
  const domain = merlon.CustomNamedCurves.getByName(dice.pick(["sm2p256v1", "secp112r2"]))!;
  const bytes = damage(dice, domain.getG().getEncoded(dice.oneIn(2)));
  log(bytes.toHex());
  const point = decoded(
    () => domain.getCurve().decodePoint(bytes),
    merlon.IllegalArgumentException,
  );
  if (!point) return;
  check(point.multiply(domain.getN() - 1n).add(point).isInfinity(), "A point of another order");
  checkSame(point.getEncoded(bytes[0] < 4).subarray(1), bytes.slice(1), "The encoding");
};

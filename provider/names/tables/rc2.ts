import { AEADParameterSpec, IvParameterSpec, RC2ParameterSpec } from "@merlon/jce";
import { RC2Engine, RC2Parameters } from "@merlon/rc2";
import {
  blockCipher,
  type BlockCipherRow,
  engineRow,
  keyGenerator,
  type OwnSpec,
  randomKeys,
} from "@merlon/symmetric";
import { bcBlockCipher, bcCbcOid } from "./bc_cipher.ts";
import { halfBlockMacs } from "./block_macs.ts";
import { SUN } from "./modes.ts";
import type { NameTable } from "./name_table.ts";

function rc2Spec(key: Uint8Array, bits: number, iv: Uint8Array | null): OwnSpec {
  return {
    key: new RC2Parameters(key, bits),
    iv,
    report: (used) => new RC2ParameterSpec(bits, used ?? undefined),
  };
}

/** RC2 in BC. Without an `RC2ParameterSpec`, all of the key is effective. */
export const RC2: BlockCipherRow = {
  .../* @__PURE__ */ engineRow("RC2", "broken", () => new RC2Engine()),
  readOwnSpec: (key, spec) =>
    spec instanceof RC2ParameterSpec
      ? rc2Spec(key, spec.getEffectiveKeyBits(), spec.getIV())
      : undefined,
};

/** RC2 in SunJCE, which reads 0 effective bits as all of the key, and always reports the number. */
export const SUN_RC2: BlockCipherRow = {
  ...RC2,
  keySizes: { min: 5, max: 128 },
  rules: "SunJCE",
  keyNames: ["RC2"],
  readOwnSpec(key, spec) {
    const all = 8 * key.length;
    if (spec === null) return rc2Spec(key, all, null);
    if (spec instanceof RC2ParameterSpec) {
      return rc2Spec(key, spec.getEffectiveKeyBits() || all, spec.getIV());
    }
    const isIv = spec instanceof IvParameterSpec && !(spec instanceof AEADParameterSpec);
    return isIv ? rc2Spec(key, all, spec.getIV()) : undefined;
  },
};

/** RC2 and its MACs. */
export const rc2Table: NameTable = {
  sunJce: () => [blockCipher(SUN_RC2, Object.values(SUN)), keyGenerator(randomKeys(SUN_RC2, 16))],
  bc: () => [
    ...bcBlockCipher(RC2, 16),
    ...bcCbcOid(RC2, 16, "1.2.840.113549.3.2"),
    ...halfBlockMacs(RC2),
  ],
};

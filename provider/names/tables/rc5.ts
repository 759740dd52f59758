import { InvalidAlgorithmParameterException, InvalidKeyException } from "@merlon/core";
import { checkSize } from "@merlon/core/internal";
import { RC5ParameterSpec } from "@merlon/jce";
import { RC532Engine, RC564Engine, RC5Parameters } from "@merlon/rc5";
import {
  blockCipher,
  type BlockCipherRow,
  engineRow,
  keyGenerator,
  type OwnSpec,
  randomKeys,
} from "@merlon/symmetric";
import { bcBlockCipher } from "./bc_cipher.ts";
import { halfBlockMacs } from "./block_macs.ts";
import { BC } from "./modes.ts";
import type { NameTable } from "./name_table.ts";

function rc5Spec(key: Uint8Array, spec: RC5ParameterSpec, wordSize: number): OwnSpec {
  const name = `RC5-${wordSize}`;
  const rounds = spec.getRounds();
  checkSize(key.length, { min: 1, max: 255 }, "key", name, InvalidKeyException);
  if (spec.getWordSize() !== wordSize || rounds > 255) {
    throw new InvalidAlgorithmParameterException(
      `Cannot use ${rounds} rounds on ${spec.getWordSize()}-bit words with ${name}: use 0 to 255 rounds on ${wordSize}-bit words`,
    );
  }
  return {
    key: new RC5Parameters(key, rounds),
    iv: spec.getIV(),
    report: (iv) => new RC5ParameterSpec(spec.getVersion(), rounds, wordSize, iv ?? undefined),
  };
}

/** RC5 with 32-bit words, which only BC has. Without an `RC5ParameterSpec`, it runs 12 rounds. */
export const RC5: BlockCipherRow = {
  .../* @__PURE__ */ engineRow("RC5", "legacy", () => new RC532Engine()),
  readOwnSpec: (key, spec) => spec instanceof RC5ParameterSpec ? rc5Spec(key, spec, 32) : undefined,
};

/** RC5 with 64-bit words, which only BC has. It needs an `RC5ParameterSpec`. */
export const RC5_64: BlockCipherRow = {
  .../* @__PURE__ */ engineRow("RC5-64", "legacy", () => new RC564Engine()),
  readOwnSpec(key, spec) {
    if (spec instanceof RC5ParameterSpec) return rc5Spec(key, spec, 64);
    throw new InvalidAlgorithmParameterException(
      "Cannot initialise RC5-64 without its number of rounds: pass an RC5ParameterSpec",
    );
  },
};

/** RC5 and its MACs. */
export const rc5Table: NameTable = {
  bc: () => [
    ...bcBlockCipher(RC5, 16, ["RC5", "RC5-32"]),
    ...halfBlockMacs(RC5),
    // It needs its own specification, which BC's authenticated modes do not take.
    blockCipher(RC5_64, Object.values(BC)),
    keyGenerator(randomKeys(RC5_64, 32)),
  ],
};

// The faults of Bouncy Castle 1.72 that its later releases mend, and that Merlon does not copy.

import * as merlon from "../../mod.ts";
import { keyOf, type Row, type Setup } from "../support/setups.ts";
import type { Message } from "./ciphers.ts";
import type { Context } from "./support.ts";

const KCCM_FAULTS = "KCCM without AAD, with a partial block, or past a carry in its counter";
const IGNORED_IV = "BC's PBE with an IV in the PBEParameterSpec, which it ignores";

/** The block size in bytes, if the row is Kalyna's. */
export function kalynaBlock({ service: { algorithm } }: Row): number | undefined {
  const [, bits, arc] = /^DSTU7624-(\d+)|^1\.2\.804\..*\.(\d)$/.exec(algorithm) ?? [];
  return bits ? Number(bits) / 8 : arc ? 8 << Number(arc) : undefined;
}

/** Cuts or stretches `bytes` to whole blocks, at least `least` and at most `most` of them. */
export function wholeBlocks(
  bytes: Uint8Array,
  block: number,
  least = 0,
  most = Infinity,
): Uint8Array {
  const blocks = Math.min(most, Math.max(least, Math.floor(bytes.length / block)));
  return Uint8Array.from({ length: block * blocks }, (_, i) => bytes[i] ?? i);
}

function isMode({ name, service }: Row, mode: string): boolean {
  const own = (service.create() as merlon.CipherSpi).engineGetMode()?.name;
  return own === mode || name.includes(`/${mode}/`);
}

/**
 * How many blocks, the tag's included, KCCM takes before the low byte of its counter overflows.
 * 1.72 drops that carry. The counter starts at the encrypted nonce, so it can come at any block.
 */
function blocksBeforeCarry(setup: Setup, block: number): number {
  const engine = new merlon.DSTU7624Engine(8 * block), counter = new Uint8Array(block);
  counter.set(setup.spec!.find((arg) => arg instanceof Uint8Array)!);
  engine.init(true, new merlon.KeyParameter(keyOf(merlon, setup).getEncoded()));
  engine.processBlock(counter, 0, counter, 0);
  return 255 - counter[0];
}

/** Whether 1.72 means the same cipher by the row's name. */
export function meansSame({ skips }: Context, { name, service }: Row): boolean {
  const isAriaCcmOid = service.algorithm === "ARIACCM" && name !== service.algorithm;
  return !(isAriaCcmOid && skips("the identifiers of ARIA-CCM, which it takes for AES-CCM"));
}

/** Whether 1.72 wraps keys rightly with a cipher. `wrap` has no way to give KCCM any AAD. */
export function canWrap({ skips }: Context, row: Row): boolean {
  return !(kalynaBlock(row) && isMode(row, "CCM") && skips(KCCM_FAULTS));
}

/** Changes a message so that 1.72 gets it right, or returns nothing if another must be drawn. */
export function avoidOldFaults(
  { skips }: Context,
  row: Row,
  message: Message,
): Message | undefined {
  const { setup, aad, plain } = message, block = kalynaBlock(row), isBc = row.provider === "BC";
  if (block && isMode(row, "CCM") && skips(KCCM_FAULTS)) {
    // The AAD of an AEADParameterSpec would end in a partial block.
    if (setup.spec?.[0] === "AEADParameterSpec") return undefined;
    const room = blocksBeforeCarry(setup, block) - 1;
    if (room < 0) return undefined;
    // Its output size also leaves out what `update` has buffered.
    return {
      setup,
      aad: wholeBlocks(aad, block, 1),
      plain: wholeBlocks(plain, block, 0, room),
      inOnePiece: true,
    };
  }
  if (block && isMode(row, "GCM") && skips("KGCM with a partial block")) {
    if (setup.spec?.[0] === "AEADParameterSpec") return undefined;
    return { setup, aad: wholeBlocks(aad, block), plain: wholeBlocks(plain, block) };
  }
  const faults: [applies: boolean, fault: string][] = [
    [
      isMode(row, "CCM") && plain.length >= 2 ** 16 - 16 && plain.length < 2 ** 16,
      "CCM within a tag's length of its limit, which counts the tag when it decrypts",
    ],
    [
      isBc && /^(AES|ARIA|CAMELLIA|SEED)WRAP$/.test(row.service.algorithm) && plain.length === 8,
      "RFC 3394's wrap of 8 bytes, which later releases do as one block encryption",
    ],
    [isBc && setup.spec?.[0] === "PBEParameterSpec" && setup.spec.length > 3, IGNORED_IV],
  ];
  return faults.some(([applies, fault]) => applies && skips(fault)) ? undefined : message;
}

// The first message of a new AES cipher, straight on the kernel: see `ShortCall`.

import { shortKernel } from "@merlon/aes/internal";
import type { Bytes } from "@merlon/core";
import { copyOf, type ShortKernel, WINDOW, type Work } from "@merlon/core/internal";
import { shortGcm } from "@merlon/gcm/internal";
import { PKCS7Padding } from "@merlon/paddings";
import {
  type Construction,
  runShortAead,
  type ShortCall,
  type ShortSettings,
} from "@merlon/symmetric";

const BLOCK = 16;

/** What a mode without a tag does to the `length` bytes in the window. Returns the output's length. */
type Mode = (kernel: ShortKernel, length: number) => number;

function run(
  work: Work,
  mode: Mode,
  settings: ShortSettings,
  input: Uint8Array,
): Bytes | undefined {
  const kernel = shortKernel(work, input.length);
  if (!kernel) return undefined;
  settings.backend = "wasm";
  try {
    kernel.start(settings.key).chain(settings.iv);
    kernel.write(input);
    return copyOf(kernel.view(mode(kernel, input.length)));
  } finally {
    kernel.end(input.length + BLOCK, work === "ctr" || work === "cbcDecrypt");
  }
}

/** Adds the padding of PKCS #7, and returns the new length. */
function pad({ memory }: ShortKernel, length: number): number {
  const count = BLOCK - length % BLOCK;
  for (let i = 0; i < count; i++) memory[WINDOW + length + i] = count;
  return length + count;
}

/** Checks that padding, and returns the length without it. */
function unpad(kernel: ShortKernel, length: number): number {
  return length - new PKCS7Padding().padCount(kernel.view(BLOCK, length - BLOCK));
}

function padded(chained: boolean): ShortCall {
  const encrypt: Mode = (kernel, given) => {
    const length = pad(kernel, given);
    if (chained) kernel.routines.cbcEncrypt(length);
    else kernel.routines.ecbEncrypt(length);
    return length;
  };
  const decrypt: Mode = (kernel, length) => {
    if (chained) kernel.routines.cbcDecrypt(length);
    else kernel.routines.ecbDecrypt(length);
    return unpad(kernel, length);
  };
  return (settings, input) => {
    if (settings.forEncryption) {
      return run(chained ? "cbcEncrypt" : "ecb", encrypt, settings, input);
    }
    if (input.length === 0 || input.length % BLOCK !== 0) return undefined;
    return run(chained ? "cbcDecrypt" : "ecb", decrypt, settings, input);
  };
}

const PADDED_ECB = /* @__PURE__ */ padded(false);
const PADDED_CBC = /* @__PURE__ */ padded(true);

const count: Mode = ({ routines }, length) => {
  routines.ctr(BLOCK * Math.ceil(length / BLOCK), false);
  return length;
};

const ctr: ShortCall = (settings, input) => {
  // The kernel carries within the counter's last four bytes only.
  const nearCarry = settings.iv[12] === 0xff && settings.iv[13] === 0xff;
  return nearCarry ? undefined : run("ctr", count, settings, input);
};

const gcm: ShortCall = (settings, input) => {
  const kernel = shortKernel("gcm", settings.aad.length + input.length);
  if (!kernel) return undefined;
  settings.backend = "wasm";
  return runShortAead(shortGcm.bind(null, kernel), settings, input);
};

/** The short call for the bare name "AES" in a mode and padding. */
export function shortAes({ mode, padding }: Construction): ShortCall | undefined {
  switch (mode?.name) {
    case "GCM":
      return gcm;
    case "CBC":
      return padding === "PKCS5Padding" ? PADDED_CBC : undefined;
    case "ECB":
      return padding === "PKCS5Padding" ? PADDED_ECB : undefined;
    case "CTR":
      return padding === "NoPadding" ? ctr : undefined;
  }
}

// The first message of a new AES cipher: see `ShortCall`.

import { AES } from "@merlon/aes/internal";
import { pkcs7Whole } from "@merlon/buffered/internal";
import type { Bytes } from "@merlon/core";
import { EngineKey, privateCopyOf, wipe } from "@merlon/core/internal";
import { applyCounter } from "@merlon/ctr/internal";
import { withGcm } from "@merlon/gcm/internal";
import {
  type Construction,
  shortAead,
  type ShortCall,
  type ShortSettings,
} from "@merlon/symmetric";

/** A mode without a tag, on all of `text` in place. `chain` starts as the IV. */
type Mode = (key: EngineKey, forEncryption: boolean, chain: Uint8Array, text: Uint8Array) => void;

const ecb: Mode = (key, forEncryption, _, text) =>
  key.transform(forEncryption, "ecb", text.length).ecb(text, text);

const cbc: Mode = (key, forEncryption, chain, text) =>
  forEncryption
    ? key.transform(true, "cbcEncrypt", text.length).cbcEncrypt(chain, text, text)
    : key.transform(false, "cbcDecrypt", text.length).cbcDecrypt(chain, text, text);

const ctr: Mode = (key, _, counter, text) =>
  applyCounter(key.transform(true, "ctr", text.length), counter, "big-endian", text, text);

function run(mode: Mode, settings: ShortSettings, text: Uint8Array): void {
  const key = new EngineKey(AES, settings.key, 0);
  const chain = privateCopyOf(settings.iv);
  mode(key, settings.forEncryption, chain, text);
  settings.backend = key.latest;
  key.wipe();
  wipe(chain);
}

function padded(mode: Mode): ShortCall {
  return (settings, input) => {
    const { forEncryption } = settings;
    if (!forEncryption && (input.length === 0 || input.length % 16 !== 0)) return undefined;
    return pkcs7Whole(forEncryption, 16, input, (text) => run(mode, settings, text));
  };
}

const PADDED_ECB = /* @__PURE__ */ padded(ecb);
const PADDED_CBC = /* @__PURE__ */ padded(cbc);

function counted(settings: ShortSettings, input: Uint8Array): Bytes | undefined {
  if (input.length === 0) return undefined;
  const text = new Uint8Array(input);
  run(ctr, settings, text);
  return text;
}

function gcm(settings: ShortSettings, input: Uint8Array): Bytes | undefined {
  return withGcm(AES, settings.key, (scheme, key) => {
    try {
      return shortAead(scheme, settings, input);
    } finally {
      settings.backend = key.latest;
    }
  });
}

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
      return padding === "NoPadding" ? counted : undefined;
  }
}

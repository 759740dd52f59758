// A cipher refuses a repeated nonce, but no worker's cipher sees all the nonces of a call.

import { InvalidAlgorithmParameterException } from "@merlon/core";
import { hashNonce, repeatedNonce } from "@merlon/mode-base/aead";

type Packet = { readonly nonce: Uint8Array };

/** Refuses a nonce that occurs twice. */
export function refuseRepeats(packets: readonly Packet[]): void {
  // Comparing only the nonces that share a hash takes a fraction of the time, while workers wait.
  const hashes = new Int32Array(packets.length);
  const shared = new Set<number>();
  for (let i = 0; i < packets.length; i++) hashes[i] = hashNonce(packets[i].nonce);
  const sorted = hashes.slice().sort();
  for (let i = 1; i < sorted.length; i++) if (sorted[i] === sorted[i - 1]) shared.add(sorted[i]);
  if (shared.size === 0) return;
  const seen = new Map<string, number>();
  packets.forEach(({ nonce }, index) => {
    if (!shared.has(hashes[index])) return;
    const text = nonce.join();
    const earlier = seen.get(text);
    if (earlier !== undefined) {
      throw repeatedNonce(
        "the cipher",
        InvalidAlgorithmParameterException,
        ` in packets ${earlier} and ${index}`,
      );
    }
    seen.set(text, index);
  });
}

/** Whether all nonces are as long as each other, so that only equal ones are the same. */
export function haveOneLength(packets: readonly Packet[]): boolean {
  return packets.every(({ nonce }) => nonce.length === packets[0].nonce.length);
}

/**
 * Some modes fill a short nonce with zeros, and only the cipher knows which nonces are then the
 * same. It remembers the latest ones, so those that differ only by zeros are shown to it together.
 */
export function refuseEquivalents(
  start: (nonce: Uint8Array) => void,
  packets: readonly Packet[],
): void {
  const trimmed = packets.map(({ nonce }) => {
    const core = nonce.subarray(nonce.findIndex(Boolean), nonce.findLastIndex(Boolean) + 1);
    return { nonce, core: core.join() };
  });
  trimmed.sort((a, b) => a.core < b.core ? -1 : a.core > b.core ? 1 : 0);
  for (const { nonce } of trimmed) start(nonce);
}

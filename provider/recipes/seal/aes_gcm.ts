import { FORWARD_AES, shortKernel } from "@merlon/aes/internal";
import { EngineKey } from "@merlon/core/internal";
import { KeyedGcm, shortGcm } from "@merlon/gcm/internal";

/**
 * Seals or opens one message with a 12-byte nonce and a 16-byte tag, and keeps nothing of the key.
 * Returns whether the tag is right.
 */
export function aesGcm(
  key: Uint8Array,
  forEncryption: boolean,
  packet: { nonce: Uint8Array; aad: Uint8Array; tagSize: 16 },
  input: Uint8Array,
  output: Uint8Array,
): boolean {
  const kernel = shortKernel("gcm", packet.aad.length + input.length);
  const verdict = kernel && shortGcm(kernel, key, forEncryption, packet, input, output);
  if (verdict !== undefined) return verdict;
  const own = new EngineKey(FORWARD_AES, key, 0);
  const gcm = new KeyedGcm({ transform: (work, length) => own.transform(true, work, length) });
  try {
    return !!(forEncryption ? gcm.seal(packet, input, output) : gcm.open(packet, input, output));
  } finally {
    gcm.forget();
    own.wipe();
  }
}

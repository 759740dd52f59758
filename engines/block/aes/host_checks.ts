// What a host must get right before it is given a kind of work.

import {
  type BlockTransform,
  concat,
  constantTimeEqual,
  hexBytes,
  type WholeGcm,
  type Work,
} from "@merlon/core/internal";

/** Makes one implementation's transform for a key. */
export type TransformFactory = (key: Uint8Array, forEncryption: boolean) => BlockTransform;

/** By key size, the tag of the message in `gcmHolds`, as OpenSSL computes it. */
const GCM_TAGS: Record<number, string> = {
  16: "ae01a1c081ece1e10c38817d231f925d",
  24: "e9353f473733e36eb0037389d05ac2a0",
  32: "5f596777ee14fb6e1d24481fa06811e4",
};

/** Fixed bytes, in a view that starts within its buffer, as callers' views may. */
function sample(length: number): Uint8Array {
  return new Uint8Array(length + 1).map((_, i) => 37 * (i - 1) + length).subarray(1);
}

function gcmHolds(gcm: WholeGcm, keySize: number): boolean {
  const nonce = sample(12);
  const aad = sample(21);
  const plaintext = sample(51);
  const sealed = new Uint8Array(51 + 16);
  const opened = new Uint8Array(51);
  gcm.seal(nonce, aad, plaintext, sealed);
  return constantTimeEqual(sealed.subarray(51), hexBytes(GCM_TAGS[keySize])) &&
    gcm.open(nonce, aad, sealed, opened) && constantTimeEqual(opened, plaintext) &&
    !gcm.open(nonce, sample(20), sealed, opened);
}

/** The chaining value and the output of `work`, in the encrypting direction, on a sample. */
function answer(create: TransformFactory, work: Exclude<Work, "gcm">, key: Uint8Array): Uint8Array {
  const chain = sample(16);
  const data = sample(work === "ctr" ? 51 : 48);
  const transform = create(key, true);
  if (work === "ecb") transform.ecb(data, data);
  else if (work === "ctr") {
    transform.ctr(chain, "big-endian", data, data);
    transform.ctr(chain, "little-endian", data, data);
  } else transform.cbcEncrypt(chain, data, data);
  return concat([chain, data]);
}

/** Whether `host` gives the known answers: fixed ones for GCM, and else those of `reference`. */
export function answersHold(
  host: TransformFactory,
  reference: TransformFactory,
  work: Work,
  keySize: number,
): boolean {
  const key = sample(keySize);
  if (work === "gcm") return gcmHolds(host(key, true).gcm!, keySize);
  const known = answer(reference, work, key);
  if (work !== "cbcDecrypt" && !constantTimeEqual(answer(host, work, key), known)) return false;
  if (work !== "ecb" && work !== "cbcDecrypt") return true;
  // Deciphering must lead back to the sample, and leave the same chaining value.
  const chain = sample(16);
  const data = known.subarray(16);
  if (work === "ecb") host(key, false).ecb(data, data);
  else host(key, false).cbcDecrypt(chain, data, data);
  return constantTimeEqual(known, concat([chain, sample(48)]));
}

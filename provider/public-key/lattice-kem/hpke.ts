// Single-shot HPKE (RFC 9180, 6.1) in base mode, with HKDF-SHA256, AES-256-GCM and an empty info.

import { AESEngine } from "@merlon/aes";
import {
  AEADBadTagException,
  AEADParameters,
  type Bytes,
  InvalidCipherTextException,
  KeyParameter,
  type RandomSource,
} from "@merlon/core";
import { concat, EMPTY, utf8 } from "@merlon/core/internal";
import { GCMBlockCipher } from "@merlon/gcm";
import { expand, extract } from "@noble/hashes/hkdf.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { encapsulate } from "./kem_spi.ts";
import type { Variant } from "./variants.ts";

const MODE_BASE = 0;
const HKDF_SHA256 = 1;
const AES_256_GCM = 2;
const KEY_SIZE = 32;
const NONCE_SIZE = 12;
const TAG_SIZE = 16;

function uint16(value: number): Uint8Array {
  return Uint8Array.of(value >> 8, value);
}

/** The key schedule (5.1). It wipes `sharedSecret`. The first message uses the base nonce as it is. */
function keySchedule({ hpkeId }: Variant, sharedSecret: Uint8Array) {
  const prefix = concat([utf8("HPKE-v1HPKE"), ...[hpkeId, HKDF_SHA256, AES_256_GCM].map(uint16)]);
  // Without a pre-shared key or an info, all that is extracted is a label.
  const extracted = (salt: Uint8Array, label: string) =>
    extract(sha256, concat([prefix, utf8(label)]), salt);
  const context = [
    Uint8Array.of(MODE_BASE),
    extracted(EMPTY, "psk_id_hash"),
    extracted(EMPTY, "info_hash"),
  ];
  const secret = extracted(sharedSecret, "secret");
  const expanded = (label: string, size: number) =>
    expand(sha256, secret, concat([uint16(size), prefix, utf8(label), ...context]), size);
  const schedule = { key: expanded("key", KEY_SIZE), nonce: expanded("base_nonce", NONCE_SIZE) };
  secret.fill(0);
  sharedSecret.fill(0);
  return schedule;
}

/** Runs `action` with AES-GCM under the keys of a shared secret, and wipes them all. */
function withAead<T>(
  variant: Variant,
  sharedSecret: Uint8Array,
  forEncryption: boolean,
  action: (aead: GCMBlockCipher) => T,
): T {
  const { key, nonce } = keySchedule(variant, sharedSecret);
  const parameter = new KeyParameter(key);
  const aead = new GCMBlockCipher(new AESEngine());
  try {
    aead.init(forEncryption, new AEADParameters(parameter, 8 * TAG_SIZE, nonce));
    return action(aead);
  } finally {
    key.fill(0);
    parameter.destroy();
    aead.destroy();
  }
}

/** By how many bytes a sealed message is longer than its plaintext. */
export function overheadOf({ kem }: Variant): number {
  return kem.encapsulationSize + TAG_SIZE;
}

/** Gives enc ‖ ciphertext ‖ tag. */
export function seal(
  variant: Variant,
  publicKey: Uint8Array,
  message: Uint8Array,
  aad: Uint8Array,
  random: RandomSource,
): Bytes {
  const { encapsulation, secret } = encapsulate(variant.kem, publicKey, random);
  return withAead(variant, secret, true, (aead) => {
    const sealed = new Uint8Array(message.length + overheadOf(variant));
    sealed.set(encapsulation);
    aead.processAADBytes(aad);
    aead.processPacket(message, 0, message.length, sealed, encapsulation.length);
    return sealed;
  });
}

/** Opens what {@linkcode seal} gave. Whatever is wrong with it, the error is the same. */
export function open(
  variant: Variant,
  privateKey: Uint8Array,
  sealed: Uint8Array,
  aad: Uint8Array,
): Bytes {
  if (sealed.length >= overheadOf(variant)) {
    const { kem } = variant;
    const start = kem.encapsulationSize;
    try {
      const secret = kem.decapsulate(sealed.subarray(0, start), privateKey);
      return withAead(variant, secret, false, (aead) => {
        aead.processAADBytes(aad);
        return aead.processPacket(sealed, start);
      });
    } catch (error) {
      if (!(error instanceof InvalidCipherTextException)) throw error;
    }
  }
  throw new AEADBadTagException(
    "Cannot decrypt with Kyber: the key or the associated data is wrong, or the data was changed",
  );
}

import { type Bytes, copyInto } from "./bytes.ts";

/** A source of random bytes. `SecureRandom` is one. */
export interface RandomSource {
  /** Fills `bytes`. */
  nextBytes(bytes: Uint8Array): void;
}

/** The most that Web Crypto gives in one call. */
const QUOTA = 65536;

/** The host's cryptographic generator. */
export const systemRandom: RandomSource = {
  nextBytes(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += QUOTA) {
      // Through a fresh array, because Web Crypto refuses views of shared memory.
      const fresh = crypto.getRandomValues(new Uint8Array(Math.min(QUOTA, bytes.length - at)));
      copyInto(fresh, 0, bytes, at, fresh.length);
      fresh.fill(0);
    }
  },
};

/** Draws `length` bytes from `random`. */
export function randomBytes(length: number, random: RandomSource = systemRandom): Bytes {
  const bytes = new Uint8Array(length);
  if (random === systemRandom && length <= QUOTA) return crypto.getRandomValues(bytes);
  random.nextBytes(bytes);
  return bytes;
}

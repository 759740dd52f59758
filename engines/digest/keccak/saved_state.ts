// Reads what `getEncodedState` wrote in Bouncy Castle, so that a message begun there can end here.

import { IllegalArgumentException } from "@merlon/core";
import { copyOf, dataView } from "@merlon/core/internal";
import { rateFor, Sponge, Suffix } from "./sponge.ts";

// After a byte for the digest's purpose come the lanes, big-endian, and then these.
const QUEUE = 201;
const RATE_BITS = 393;
const QUEUED_BITS = 397;
const STRENGTH = 401;
const SQUEEZING = 405;
/** In cSHAKE, the encoded strings follow. */
const STRINGS = 406;

/** A message that is under way. */
export interface SavedSponge {
  /** The size or strength in bits. */
  readonly bits: number;
  /** The sponge before the message. */
  readonly start: Sponge;
  /** The sponge now. */
  readonly sponge: Sponge;
}

function badState(encoded: Uint8Array, algorithm: string): IllegalArgumentException {
  return new IllegalArgumentException(
    `Cannot read ${encoded.length} bytes as a state of ${algorithm}: pass what getEncodedState gave in Bouncy Castle`,
  );
}

/** Decodes a state of `family`, which comes in `sizes` and ends its messages with `suffix`. */
export function readSavedSponge(
  encoded: Uint8Array,
  family: string,
  suffix: number,
  sizes: readonly number[],
): SavedSponge {
  const hasStrings = encoded.length > STRINGS;
  if (encoded.length < STRINGS || (hasStrings && suffix !== Suffix.CSHAKE)) {
    throw badState(encoded, family);
  }
  const view = dataView(encoded);
  const bits = view.getUint32(STRENGTH);
  const rate = rateFor(bits);
  const queued = view.getUint32(QUEUED_BITS) / 8;
  const consistent = sizes.includes(bits) && view.getUint32(RATE_BITS) === 8 * rate &&
    Number.isInteger(queued) && queued <= rate;
  if (!consistent) throw badState(encoded, family);

  const start = new Sponge(rate, suffix === Suffix.CSHAKE && !hasStrings ? Suffix.SHAKE : suffix);
  start.absorb(encoded.subarray(STRINGS)).fillBlock();
  const lanes = copyOf(encoded.subarray(1, QUEUE));
  for (let at = 0; at < lanes.length; at += 8) lanes.subarray(at, at + 8).reverse();
  const sponge = start.clone();
  if (encoded[SQUEEZING]) sponge.load(lanes, rate - queued, true);
  else sponge.load(lanes, 0, false).absorb(encoded.subarray(QUEUE, QUEUE + queued));
  lanes.fill(0);
  return { bits, start, sponge };
}

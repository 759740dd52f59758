// What the names of DSA and ECDSA vary in, and signing under them.

import type { RandomSource } from "@merlon/core";
import { randomBytes } from "@merlon/core/internal";
import { type HashRow, SHA256 } from "@merlon/symmetric/digests";
import { type DssPrivate, dssSign, type NonceSource } from "./dss.ts";
import type { DssEncoding } from "./dss_encodings.ts";
import type { ProviderName, Signing } from "./scheme_signature.ts";
import type { MessageInput } from "./signed_message.ts";

/** One name of DSA or ECDSA. */
export interface DssVariant {
  /** Whose rules apply. */
  readonly provider: ProviderName;
  /** The digest of the message. Without it, the caller passes a digest as the message. */
  readonly hash?: HashRow;
  /** The form of the signature. */
  readonly encoding: DssEncoding;
  /** Whether it is RFC 6979's, with no randomness. */
  readonly isDeterministic?: boolean;
}

const ENTROPY_SIZE = 32;

/** Nonces with fresh random bytes mixed in. Null stands for the host's generator. */
export function hedgedSource(random: RandomSource | null, hash: HashRow = SHA256): NonceSource {
  return { digest: hash.create(), entropy: randomBytes(ENTROPY_SIZE, random ?? undefined) };
}

/** The `sign` of a variant under one key. */
export function dssSigner(
  { hash, encoding, isDeterministic }: DssVariant,
  key: DssPrivate,
  message: MessageInput,
  random: RandomSource | null,
): Signing["sign"] {
  return () => {
    const source = isDeterministic ? { digest: hash!.create() } : hedgedSource(random);
    return encoding.write(dssSign(key, message.finish(), source), key.order);
  };
}

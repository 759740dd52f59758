import type { Bytes } from "@merlon/core";
import { constantTimeEqual } from "@merlon/core/internal";
import type { PublicKey } from "./keys.ts";
import type { ProviderChoice } from "./lookup.ts";

/** A certificate of any format. `X509Certificate` is the one that Merlon reads. */
export abstract class Certificate {
  /** The name of the format, such as "X.509". */
  abstract getType(): string;

  /** A copy of the certificate in that format. */
  abstract getEncoded(): Bytes;

  /** The key that it certifies. */
  abstract getPublicKey(): PublicKey;

  /** Throws unless the owner of `key` signed it. */
  abstract verify(key: PublicKey, provider?: ProviderChoice): void;

  /** Whether `other` is a certificate with the same encoding. */
  equals(other: unknown): boolean {
    return other instanceof Certificate && constantTimeEqual(this.getEncoded(), other.getEncoded());
  }
}

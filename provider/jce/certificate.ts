import { type Bytes, InvalidKeyException } from "@merlon/core";
import { constantTimeEqual, INTERNAL } from "@merlon/core/internal";
import type { PublicKey } from "./keys.ts";
import type { ProviderChoice } from "./lookup.ts";

/** What an X.509 certificate says its key is for. */
interface Usage {
  getCriticalExtensionOIDs?(): Iterable<string> | null;
  getKeyUsage?(): readonly boolean[] | null;
}

const KEY_USAGE = "2.5.29.15";
/** The bit of the key usage (RFC 5280) that `ENCRYPT_MODE` and `WRAP_MODE` need. */
const NEEDED_USAGE: Readonly<Record<number, { bit: number; name: string } | undefined>> = {
  1: { bit: 3, name: "dataEncipherment" },
  3: { bit: 2, name: "keyEncipherment" },
};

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

  /** @internal The key for `Cipher.init`. As in Java, only a key usage that is marked critical can forbid it. */
  [INTERNAL](opmode: number): PublicKey {
    const usage = this as Usage;
    const needed = NEEDED_USAGE[opmode];
    const critical = [...usage.getCriticalExtensionOIDs?.() ?? []].includes(KEY_USAGE);
    if (!needed || !critical || usage.getKeyUsage?.()?.[needed.bit] !== false) {
      return this.getPublicKey();
    }
    throw new InvalidKeyException(
      `Cannot use a certificate whose key usage lacks ${needed.name}: pass another, or its getPublicKey()`,
    );
  }
}

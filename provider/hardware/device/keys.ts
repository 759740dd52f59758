import { type Bytes, IllegalArgumentException, IllegalStateException } from "@merlon/core";
import { checkString, constantTimeEqual, copyOf } from "@merlon/core/internal";
import type { Key, SecretKey } from "@merlon/jce";

/** The formats of the keys whose bytes stay in the device. */
export const DEVICE_FORMATS: readonly string[] = ["ICSFToken", "CKDSLabel"];

/** Whether a key is a token or a label. */
export function isDeviceKey(key: Key): boolean {
  return DEVICE_FORMATS.includes(key.getFormat());
}

/** Returns `label` if it can name a stored key. */
export function checkLabel(label: unknown): string {
  if (/^[!-~]{1,64}$/.test(checkString(label, "a key's label"))) return label as string;
  throw new IllegalArgumentException(
    'Cannot use that label: pass 1 to 64 printable ASCII characters without spaces, such as "PAYMENTS.KEY"',
  );
}

/** A token or a label: it stands for a key that only the device can open, and does not hold it. */
export class DeviceKey implements SecretKey {
  readonly #algorithm: string;
  readonly #format: "ICSFToken" | "CKDSLabel";
  #encoded: Uint8Array | undefined;

  /** Takes `encoded` over. */
  constructor(algorithm: string, format: "ICSFToken" | "CKDSLabel", encoded: Uint8Array) {
    this.#algorithm = algorithm;
    this.#format = format;
    this.#encoded = encoded;
  }

  /** "AES", "DES" or "DESede". */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** "ICSFToken" or "CKDSLabel". */
  getFormat(): "ICSFToken" | "CKDSLabel" {
    return this.#format;
  }

  /** A copy of the token, or the label in ASCII. Neither gives the key away. */
  getEncoded(): Bytes {
    if (this.#encoded) return copyOf(this.#encoded);
    throw new IllegalStateException("Cannot use a destroyed key: make a new one");
  }

  /** Whether `other` is the same token or the same label. */
  equals(other: unknown): boolean {
    return other instanceof DeviceKey && !!this.#encoded && !!other.#encoded &&
      this.#format === other.#format && constantTimeEqual(this.#encoded, other.#encoded);
  }

  /** Ends the use of this object. A stored key stays in the store. */
  destroy(): void {
    this.#encoded?.fill(0);
    this.#encoded = undefined;
  }

  /** Whether {@linkcode destroy} was called. */
  isDestroyed(): boolean {
    return this.#encoded === undefined;
  }

  /** Names the format and the algorithm. */
  toString(): string {
    return `${this.#format}(${this.#algorithm})`;
  }
}

// The master key, and the envelope that tokens and exported stores share (docs/hardware.md).

import {
  AEADBadTagException,
  type ByteArray,
  type Bytes,
  IllegalStateException,
  InvalidKeyException,
} from "@merlon/core";
import {
  checkBytes,
  checkSize,
  concat,
  constantTimeEqual,
  copyOf,
  randomBytes,
  utf8,
} from "@merlon/core/internal";
import { SHA256Digest } from "@merlon/digests";
import { seal, unseal } from "@merlon/seal";
import { deviceError } from "./errors.ts";

const KEY_SIZE = 32;
const VERSION = 1;
const MAGIC = { token: "MRLT", store: "MRLS" };
const VERSION_AT = 4;
const DETAIL_AT = 5;
const ID_AT = 6;
const HEADER_SIZE = 14;

/** What an envelope holds. */
type Kind = keyof typeof MAGIC;

interface MasterKey {
  readonly bytes: Uint8Array;
  readonly id: Uint8Array;
}

function masterKeyOf(given: ByteArray = randomBytes(KEY_SIZE)): MasterKey {
  const key = checkBytes(given, "the master key");
  const digest = new SHA256Digest();
  checkSize(key.length, [KEY_SIZE], "master key", "the device", InvalidKeyException);
  digest.update(utf8("Merlon master key"));
  digest.update(key);
  return { bytes: copyOf(key), id: digest.doFinal().slice(0, HEADER_SIZE - ID_AT) };
}

/** The byte of an envelope's header that its kind is free to use. */
export function detailOf(envelope: Uint8Array): number {
  return envelope[DETAIL_AT];
}

/** The error for an envelope that is not as the device wrote it. */
export function damaged(kind: Kind): Error {
  return deviceError("damaged", `Cannot open the ${kind}: it is damaged, or is no ${kind}`);
}

/** The current master key and the one before it. */
export class MasterKeys {
  /** The current key first. */
  #keys: MasterKey[];

  /** Starts with `key`, or a random one. */
  constructor(key?: ByteArray) {
    this.#keys = [masterKeyOf(key)];
  }

  /** Makes `key`, or a random one, current, and forgets the one before the last. */
  change(key?: ByteArray): void {
    const next = masterKeyOf(key);
    const [current, previous] = this.#live();
    if (constantTimeEqual(next.bytes, current.bytes)) {
      throw new InvalidKeyException("Cannot change the master key to itself: pass a new one");
    }
    previous?.bytes.fill(0);
    this.#keys = [next, current];
  }

  /** Encrypts and authenticates `contents` under the current key. */
  seal(kind: Kind, detail: number, contents: Uint8Array): Bytes {
    const [{ bytes, id }] = this.#live();
    const header = concat([utf8(MAGIC[kind]), Uint8Array.of(VERSION, detail), id]);
    return concat([header, seal(bytes, contents, header)]);
  }

  /** The contents of an envelope under the current key or, with `orPrevious`, the one before. */
  open(kind: Kind, envelope: Uint8Array, orPrevious = false): Bytes {
    const header = envelope.subarray(0, HEADER_SIZE);
    const keys = this.#live();
    const magic = String.fromCharCode(...header.subarray(0, VERSION_AT));
    if (header.length < HEADER_SIZE || magic !== MAGIC[kind]) throw damaged(kind);
    if (header[VERSION_AT] !== VERSION) {
      throw deviceError(
        "damaged",
        `Cannot open a ${kind} of version ${header[VERSION_AT]}: only version ${VERSION} is known`,
      );
    }
    const key = keys.find(({ id }) => constantTimeEqual(id, header.subarray(ID_AT)));
    if (!key || (key !== keys[0] && !orPrevious)) {
      const problem = key
        ? "the previous master key: renew it with rewrapToken"
        : "another master key: use a device with that key";
      throw deviceError("otherMasterKey", `Cannot open a ${kind} that was made under ${problem}`);
    }
    try {
      return unseal(key.bytes, envelope.subarray(HEADER_SIZE), header);
    } catch (error) {
      throw error instanceof AEADBadTagException ? damaged(kind) : error;
    }
  }

  /** Wipes both keys. */
  destroy(): void {
    for (const { bytes } of this.#keys.splice(0)) bytes.fill(0);
  }

  #live(): MasterKey[] {
    if (this.#keys.length > 0) return this.#keys;
    throw new IllegalStateException("Cannot use a destroyed device: make a new one");
  }
}

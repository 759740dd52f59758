import type { Backend, Bytes } from "@merlon/core";
import {
  constantTimeEqual,
  hexBytes,
  type HostCrypto,
  hostFeature,
  lazy,
} from "@merlon/core/internal";

/** The part of a hash object that `node:crypto` and noble have in common. */
export interface HashObject {
  /** Takes in the next part of the message. */
  update(input: Uint8Array): unknown;
  /** Ends the message. */
  digest(): Uint8Array;
}

/** A hash object of noble's. */
export interface JsHash extends HashObject {
  /** An independent object in the same state. */
  clone(): JsHash;
}

/** A hash function, as each back end has it. */
export interface HashFunction {
  /** Bouncy Castle's name for it. */
  readonly name: string;
  /** Its name in `node:crypto`. */
  readonly hostName: string;
  /** The length of the result in bytes. */
  readonly size: number;
  /** The length of a block in bytes. */
  readonly blockSize: number;
  /** The kernel's compression function and its initial value, if the kernel has one. */
  readonly wasm?: { readonly family: number; initial(): Uint8Array };
  /** Starts a message in plain JavaScript. */
  js(): JsHash;
  /** The host, if it is allowed and hashes correctly. */
  host(): HostCrypto | undefined;
}

/** One message on one back end. */
export interface HashRun {
  /** Where it runs. */
  readonly backend: Backend;
  /** Takes in whole blocks. */
  absorb(blocks: Uint8Array): void;
  /** Takes in the rest of the message, returns the digest, and wipes the state. */
  finish(rest: Uint8Array): Bytes;
  /** An independent run in the same state. */
  copy(): HashRun;
}

/** A hash function in plain JavaScript. */
export interface JsHashFunction {
  /** The length of the result in bytes. */
  readonly size: number;
  /** The length of a block in bytes. */
  readonly blockSize: number;
  /** Starts a message. Until then noble is not read, and so need not be loaded. */
  create(): JsHash;
}

/** Describes a hash function. `initial` is the kernel's initial value, in hex. */
export function defineHash(
  name: string,
  hostName: string,
  js: JsHashFunction,
  family?: number,
  initial = "",
): HashFunction {
  return {
    name,
    hostName,
    size: js.size,
    blockSize: js.blockSize,
    wasm: family === undefined ? undefined : { family, initial: lazy(() => hexBytes(initial)) },
    js: () => js.create(),
    host: hostFeature((host) => {
      // Unaligned, longer than a block, and through a copy: all that a run asks of the host.
      const message = new Uint8Array(200).map((_, i) => i).subarray(1);
      const reference = js.create();
      reference.update(message);
      const answer = host.createHash(hostName).update(message).copy().digest();
      return constantTimeEqual(answer, reference.digest());
    }),
  };
}

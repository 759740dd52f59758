// Packets on workers: many of them travel in one buffer, and each returns in an array of its own.

import type { Bytes } from "@merlon/core";
import { copyInto, isBytes } from "@merlon/core/internal";
import { Cipher } from "@merlon/providers";
import type { Request } from "../tasks/mod.ts";
import type { Batch } from "../tasks/packets.ts";
import { unpackError } from "../wire/errors.ts";
import type { Share } from "./items.ts";
import { checkIntact, type Job } from "./job.ts";

/** A packet as it was at the call. Its nonce is a copy, and its lengths show if it was detached. */
export interface CheckedPacket {
  nonce: Uint8Array;
  aad: Uint8Array;
  data: Uint8Array;
  readonly aadLength: number;
  readonly dataLength: number;
}

/** Returns `packet` if the caller has left its arrays alone. */
export function intact(packet: CheckedPacket): CheckedPacket {
  checkIntact(packet.aad, packet.aadLength);
  checkIntact(packet.data, packet.dataLength);
  return packet;
}

/** Runs a share of the packets on a worker. In encryption, the first error is thrown. */
export async function runBatch(
  job: Job,
  recipe: Omit<Request<"packets">, keyof Batch>,
  all: readonly CheckedPacket[],
  share: Share,
  long: boolean,
): Promise<(Bytes | Error)[]> {
  const encrypt = recipe.opmode === Cipher.ENCRYPT_MODE;
  const packets = all.slice(share.first, share.end);
  const room = encrypt ? Math.ceil(recipe.tagBits / 8) : 0;
  const length = share.bytes + room * packets.length;
  const pack = () => {
    const buffer = job.buffers.take(length);
    const sizes: number[] = [];
    let at = 0;
    const put = (bytes: Uint8Array) => {
      copyInto(bytes, 0, buffer, at, bytes.length);
      sizes.push(bytes.length);
      at += bytes.length;
    };
    for (const packet of packets) {
      put(intact(packet).nonce);
      put(packet.aad);
      put(packet.data);
      at += room;
    }
    return { ...recipe, buffer, sizes, room };
  };
  const { buffer, outputs } = await job.task("packets", pack, share, { long });
  try {
    let end = 0;
    return packets.map(({ nonce, aadLength, dataLength }, i) => {
      const start = end + nonce.length + aadLength;
      const output = outputs[i];
      end = start + dataLength + room;
      // A view would let the holder of one packet read, or detach, all of its neighbours.
      if (typeof output === "number") return buffer.slice(start, start + output);
      if (isBytes(output)) return output;
      if (encrypt) throw unpackError(output);
      return unpackError(output) as Error;
    });
  } finally {
    job.buffers.put(buffer, length);
  }
}

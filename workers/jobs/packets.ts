// `encryptPackets` and `decryptPackets`: checks the packets, and shares them out in batches.

import {
  type Bytes,
  IllegalArgumentException,
  InvalidAlgorithmParameterException,
} from "@merlon/core";
import { checkBytes, checkInteger, checkOptions, describeType, EMPTY } from "@merlon/core/internal";
import { Cipher } from "@merlon/providers";
import { packetStarter } from "../tasks/packets.ts";
import type { Packet, PacketJob } from "../types.ts";
import { packKey } from "../wire/keys.ts";
import { packProvider } from "../wire/providers.ts";
import { runBatches } from "./batches.ts";
import { INLINE_BYTES, type Job } from "./job.ts";
import { refuseEquivalents, refuseRepeats } from "./nonces.ts";

/** Starting a packet takes about as long as encrypting this many bytes. */
const PACKET_COST = 256;

/** Reads each packet's properties once, so that the caller may change the objects afterwards. */
function readPackets(packets: readonly Packet[]): Required<Packet>[] {
  if (!Array.isArray(packets)) {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(packets)} as the packets: pass an array of { nonce, data, aad }`,
    );
  }
  return Array.from(packets, (packet: Partial<Packet> | undefined) => ({
    nonce: checkBytes(packet?.nonce, "a packet's nonce"),
    data: checkBytes(packet?.data, "a packet's data"),
    aad: checkBytes(packet?.aad ?? EMPTY, "a packet's associated data"),
  }));
}

/** The size of all nonces, data and associated data. */
function bytesIn(packets: readonly Required<Packet>[]): number {
  let sum = 0;
  for (const { nonce, aad, data } of packets) sum += nonce.length + aad.length + data.length;
  return sum;
}

/**
 * Checks the key and the tag size, and so settles the provider. The nonces tried are not the
 * packets' own, since a bad one of those is its packet's fault and not the job's.
 */
function checkJob(
  cipher: Cipher,
  { key }: PacketJob,
  tagBits: number,
  packets: readonly Packet[],
): void {
  const start = packetStarter(cipher, Cipher.DECRYPT_MODE, key, tagBits);
  let refusal: unknown;
  for (const size of new Set([packets[0]?.nonce.length ?? 12, 12, 24, cipher.getBlockSize()])) {
    try {
      return start(new Uint8Array(size));
    } catch (error) {
      if (!(error instanceof InvalidAlgorithmParameterException)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}

/**
 * Gives each packet's output, in order. In decryption a packet's error takes the place of its
 * output; in encryption the first error is thrown.
 */
export function runPackets(
  job: Job,
  opmode: number,
  description: PacketJob,
  given: readonly Packet[],
): (Bytes | Error)[] | Promise<(Bytes | Error)[]> {
  checkOptions(description, ["transformation", "key", "tagBits", "provider"], "a packet job");
  const { transformation, key } = description, encrypt = opmode === Cipher.ENCRYPT_MODE;
  const tagBits = checkInteger(description.tagBits ?? 128, "the tag size in bits");
  const cipher = Cipher.getInstance(transformation, description.provider);
  try {
    const packets = readPackets(given);
    checkJob(cipher, description, tagBits, packets);
    if (encrypt) refuseRepeats(packets);

    const start = packetStarter(cipher, opmode, key, tagBits);
    const total = bytesIn(packets), small = total + PACKET_COST * packets.length < INLINE_BYTES;
    const provider = small ? undefined : packProvider(cipher.getProvider());
    const packed = provider && packKey(key);
    if (packed) {
      job.defer(() => packed.bytes.fill(0));
      if (encrypt) refuseEquivalents(start, packets);
      const recipe = { transformation, provider, opmode, key: packed, tagBits };
      return runBatches(job, recipe, packets, total);
    }

    const outputs = packets.map(({ nonce, data, aad }) => {
      try {
        start(nonce, aad);
        return cipher.doFinal(data);
      } catch (error) {
        if (encrypt || !(error instanceof Error)) throw error;
        return error;
      }
    });
    job.progress(packets.length, packets.length);
    return outputs;
  } finally {
    cipher.destroy();
  }
}

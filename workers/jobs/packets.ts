// `encryptPackets` and `decryptPackets`: checks the packets, and shares them out in batches.

import { type ByteArray, type Bytes, InvalidAlgorithmParameterException } from "@merlon/core";
import { checkBytes, checkInteger, checkOptions, EMPTY } from "@merlon/core/internal";
import { Cipher, type Key, SecretKeySpec } from "@merlon/providers";
import { cipherCost } from "../ciphers.ts";
import { COPIED_BYTES } from "../scheduler/policy.ts";
import { using } from "../tasks/messages.ts";
import { packetStarter } from "../tasks/packets.ts";
import type { Packet, PacketJob } from "../types.ts";
import { packKey } from "../wire/keys.ts";
import { packProvider } from "../wire/providers.ts";
import {
  checkArray,
  copyEach,
  itemsRunAtOnce,
  offloadsItems,
  runItemsAtOnce,
  runItemsHere,
  runItemsOnWorkers,
  type Share,
} from "./items.ts";
import type { Job } from "./job.ts";
import { haveOneLength, refuseEquivalents, refuseRepeats } from "./nonces.ts";
import { type CheckedPacket, intact, runBatch } from "./packet_batches.ts";

/** Reads each packet's properties and nonce once, so that no nonce can change after its check. */
function readPackets(given: readonly Packet<ByteArray>[]): CheckedPacket[] {
  checkArray(given, "the packets", "{ nonce, data, aad }");
  const packets = Array.from(given, (packet: Partial<Packet<ByteArray>> | undefined) => {
    const nonce = checkBytes(packet?.nonce, "a packet's nonce");
    const data = checkBytes(packet?.data, "a packet's data");
    const aad = checkBytes(packet?.aad ?? EMPTY, "a packet's associated data");
    return { nonce, aad, data, aadLength: aad.length, dataLength: data.length };
  });
  copyEach(packets, "nonce", (length) => new Uint8Array(length));
  return packets;
}

function sizeOf({ nonce, aadLength, dataLength }: CheckedPacket): number {
  return nonce.length + aadLength + dataLength;
}

/**
 * Checks the key and the tag size, and so settles the provider. The nonces tried are not the
 * packets' own, since a bad one of those is its packet's fault and not the job's.
 */
function checkJob(
  cipher: Cipher,
  { key }: PacketJob,
  tagBits: number,
  packets: readonly CheckedPacket[],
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
 * output; in encryption the first error is thrown. A stream's `segments` were placed on workers
 * already, and stay unchanged until the end.
 */
export function runPackets(
  job: Job,
  opmode: number,
  description: PacketJob,
  given: readonly Packet<ByteArray>[],
  segments: boolean,
): (Bytes | Error)[] | Promise<(Bytes | Error)[]> {
  checkOptions(description, ["transformation", "key", "tagBits", "provider"], "a packet job");
  const { transformation, key } = description;
  const encrypt = opmode === Cipher.ENCRYPT_MODE;
  const tagBits = checkInteger(description.tagBits ?? 128, "the tag size in bits");
  const cipher = Cipher.getInstance(transformation, description.provider);
  job.defer(() => cipher.destroy());
  const packets = readPackets(given);
  checkJob(cipher, description, tagBits, packets);
  if (encrypt) refuseRepeats(packets);

  const cost = cipherCost(job, opmode, transformation);
  const bytes = packets.reduce((sum, packet) => sum + sizeOf(packet), 0);
  const items = { cost, count: packets.length, bytes, sizeOf: (i: number) => sizeOf(packets[i]) };
  const runner = (key: Key) => {
    const start = packetStarter(cipher, opmode, key, tagBits);
    return (index: number): Bytes | Error => {
      const { nonce, data, aad } = intact(packets[index]);
      try {
        start(nonce, aad);
        return cipher.doFinal(data);
      } catch (error) {
        if (encrypt || !(error instanceof Error)) throw error;
        return error;
      }
    };
  };
  const provider = packProvider(cipher.getProvider());
  const packed = provider && packKey(key);
  if (!packed) return runItemsAtOnce(job, items, runner(key));
  job.defer(() => packed.bytes.fill(0));
  const offloads = (segments && job.hasWorkers) || offloadsItems(job, items);
  if (encrypt && !haveOneLength(packets)) {
    using(
      Cipher.getInstance(transformation, cipher.getProvider()),
      (judge) => refuseEquivalents(packetStarter(judge, opmode, key, tagBits), packets),
    );
  }
  if (!offloads && itemsRunAtOnce(job, items)) return runItemsAtOnce(job, items, runner(key), cost);

  const admitted = job.admit(bytes);
  if (!segments && bytes <= COPIED_BYTES) {
    for (const name of ["aad", "data"] as const) {
      copyEach(packets, name, (length) => job.borrow(length));
    }
  }
  const recipe = { transformation, provider, opmode, key: packed, tagBits };
  const onWorkers = (share: Share, long: boolean) => runBatch(job, recipe, packets, share, long);
  if (offloads) return admitted.then(() => runItemsOnWorkers(job, items, onWorkers));
  const ownKey = new SecretKeySpec(packed.bytes, packed.algorithm);
  job.defer(() => ownKey.destroy());
  return admitted.then(() => runItemsHere(job, items, runner(ownKey), onWorkers));
}

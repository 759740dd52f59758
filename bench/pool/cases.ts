// The work that the pool is measured on, each way that it can be done.

import { randomBytes } from "node:crypto";
import {
  Cipher,
  type CipherPool,
  GCMParameterSpec,
  IvParameterSpec,
  SecretKeySpec,
  StreamingAead,
} from "../../mod.ts";
import { WAYS_BESIDE_MAC } from "../../workers/jobs/authenticated.ts";
import { nonces } from "../support.ts";

const KIB = 1 << 10;
const MIB = 1 << 20;

/** One kind of work. */
export interface Case {
  readonly name: string;
  /** How many messages there are, and the size of each. */
  readonly count: number;
  readonly size: number;
  /** How many times faster one message can be with any number of threads. */
  readonly ways: number;
  /** Prepares the work for a pool or, without one, for a plain loop over one kept `Cipher`. */
  prepare(pool?: CipherPool): () => unknown;
}

const noise = (length: number) => new Uint8Array(randomBytes(length));

function describe(count: number, size: number, what: string): string {
  const amount = size < MIB ? `${size / KIB} KiB` : `${size / MIB} MiB`;
  return `${count > 1 ? `${count.toLocaleString("en")} × ` : ""}${amount}, ${what}`;
}

function jobOf(name: string) {
  const key = new SecretKeySpec(noise(name.startsWith("AES") ? 32 : 16), name.split(/[/-]/)[0]);
  return { transformation: `${name}/NoPadding`, provider: "BC", key };
}

/** Concurrent calls of `encrypt`. */
function calls(name: string, ivSize: number, count: number, size: number, ways = Infinity): Case {
  const prepare = (pool?: CipherPool) => {
    const { transformation, provider, key } = jobOf(name);
    const cipher = Cipher.getInstance(transformation, provider);
    const data = noise(size);
    const next = nonces(ivSize);
    const one = () => {
      const params = new IvParameterSpec(next());
      if (pool) return pool.encrypt({ transformation, provider, key, params }, data);
      cipher.init(Cipher.ENCRYPT_MODE, key, params);
      return cipher.doFinal(data);
    };
    const all = () => Array.from({ length: count }, one);
    return pool ? () => Promise.all(all()) : all;
  };
  return { name: describe(count, size, name), count, size, ways, prepare };
}

/** One call of `encryptPackets`. */
function packets(name: string, count: number, size: number): Case {
  const prepare = (pool?: CipherPool) => {
    const job = jobOf(name);
    const all = Array.from({ length: count }, () => ({ nonce: noise(12), data: noise(size) }));
    if (pool) return () => pool.encryptPackets(job, all);
    return () => {
      const cipher = Cipher.getInstance(job.transformation, job.provider);
      return all.map(({ nonce, data }) => {
        cipher.init(Cipher.ENCRYPT_MODE, job.key, new GCMParameterSpec(128, nonce));
        return cipher.doFinal(data);
      });
    };
  };
  return { name: describe(count, size, `${name} packets`), count, size, ways: Infinity, prepare };
}

function stream(count: number): Case {
  const prepare = (pool?: CipherPool) => {
    const aead = new StreamingAead(noise(32));
    const chunk = noise(MIB);
    const start = (controller: ReadableStreamDefaultController) => {
      for (let i = 0; i < count; i++) controller.enqueue(chunk);
      controller.close();
    };
    return () =>
      new ReadableStream({ start }).pipeThrough(aead.encryptStream({ pool })).pipeTo(
        new WritableStream(),
      );
  };
  return {
    name: describe(1, count * MIB, "StreamingAead"),
    count,
    size: MIB,
    ways: Infinity,
    prepare,
  };
}

/** All cases. */
export const CASES: readonly Case[] = [
  calls("DSTU7624-128/CCM", 16, 4000, KIB),
  calls("DSTU7624-128/CCM", 16, 400, 16 * KIB),
  calls("DSTU7624-128/CCM", 16, 1, 16 * MIB, WAYS_BESIDE_MAC),
  calls("DSTU7624-128/GCM", 16, 1, 16 * MIB),
  calls("DSTU7624-128/CTR", 16, 1, 64 * MIB),
  packets("DSTU7624-128/CCM", 20_000, KIB),
  calls("AES/GCM", 12, 200, 64 * KIB),
  calls("AES/GCM", 12, 1, 32 * MIB),
  calls("AES/CTR", 16, 1, 32 * MIB),
  stream(32),
];

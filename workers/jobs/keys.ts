// `generateKeyPair` and `encapsulate`.

import { checkInteger, copyOf } from "@merlon/core/internal";
import { checkKey } from "@merlon/jce/internal";
import {
  type AlgorithmParameterSpec,
  type Encapsulated,
  KEM,
  KeyPair,
  KeyPairGenerator,
  type PrivateKey,
  type ProviderChoice,
  type PublicKey,
  SecretKeySpec,
} from "@merlon/providers";
import { GUESSES } from "../scheduler/estimates.ts";
import type { EncapsulateOptions } from "../types.ts";
import { packKey, unpackKey } from "../wire/keys.ts";
import { packProvider } from "../wire/providers.ts";
import { packSpec } from "../wire/specs.ts";
import {
  itemsRunAtOnce,
  offloadsItems,
  runItemsAtOnce,
  runItemsHere,
  runItemsOnWorkers,
} from "./items.ts";
import type { Job } from "./job.ts";

/** The most encapsulations in one call. */
const MAX_ENCAPSULATIONS = 2 ** 20;

/** Makes a key pair. */
export async function runKeyPair(
  job: Job,
  algorithm: string,
  wanted: number | AlgorithmParameterSpec | undefined,
  choice: ProviderChoice,
): Promise<KeyPair> {
  const generator = KeyPairGenerator.getInstance(algorithm, choice);
  generator.initialize(wanted);
  const provider = packProvider(generator.getProvider());
  const request = packSpec(wanted);
  let pair: KeyPair;
  // How long a search for primes takes is anyone's guess, so a pair is made on a worker if it can be.
  if (provider && request && job.hasWorkers) {
    await job.admit(0);
    const prepare = () => ({ algorithm, provider, request });
    const { publicKey, privateKey } = await job.task("keyPair", prepare, undefined, { long: true });
    try {
      pair = new KeyPair(
        unpackKey(publicKey, provider),
        unpackKey(privateKey, provider) as PrivateKey,
      );
    } finally {
      privateKey.bytes.fill(0);
    }
  } else pair = await job.inSlice(() => job.here({ bytes: 0 }, () => generator.generateKeyPair()));
  job.progress(1, 1);
  return pair;
}

/** Makes `total` secrets for the owner of one public key. */
export async function runEncapsulations(
  job: Job,
  publicKey: PublicKey,
  total: number,
  options: EncapsulateOptions,
): Promise<Encapsulated[]> {
  checkInteger(total, "the number of encapsulations", 0, MAX_ENCAPSULATIONS);
  const algorithm = options.algorithm ?? checkKey(publicKey).getAlgorithm();
  const kem = KEM.getInstance(algorithm, options.provider);
  const sender = kem.newEncapsulator(publicKey);
  const secretSize = sender.secretSize();
  const size = sender.encapsulationSize();
  const cost = job.costOf(`encapsulate ${algorithm} ${size}`, GUESSES.publicKey);
  const items = { cost, count: total, bytes: total * size, sizeOf: () => size };
  const provider = packProvider(kem.getProvider());
  const key = provider && offloadsItems(job, items) ? packKey(publicKey) : undefined;
  const run = () => sender.encapsulate();
  if (!key && (!provider || itemsRunAtOnce(job, items))) {
    return runItemsAtOnce(job, items, run, cost);
  }

  await job.admit(items.bytes);
  if (!key) return runItemsHere(job, items, run);
  return runItemsOnWorkers(job, items, async (share) => {
    const prepare = () => ({ algorithm, provider: provider!, key, count: share.items });
    const { secrets, encapsulations } = await job.task("encapsulate", prepare, share);
    const results = Array.from({ length: share.items }, (_, i): Encapsulated => {
      const secret = new SecretKeySpec(secrets, i * secretSize, secretSize, "Generic");
      const message = encapsulations.subarray(i * size, (i + 1) * size);
      return { key: () => secret, encapsulation: () => copyOf(message), params: () => null };
    });
    secrets.fill(0);
    return results;
  });
}

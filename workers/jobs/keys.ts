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
import type { EncapsulateOptions } from "../types.ts";
import { packKey, unpackKey } from "../wire/keys.ts";
import { packProvider } from "../wire/providers.ts";
import { packSpec } from "../wire/specs.ts";
import type { Job } from "./job.ts";

/** The most encapsulations in one call. */
const MAX_ENCAPSULATIONS = 2 ** 20;
/** Fewer encapsulations than this stay on the calling thread. */
const INLINE_ENCAPSULATIONS = 8;

/** Makes a key pair. */
export async function runKeyPair(
  job: Job,
  algorithm: string,
  wanted: number | AlgorithmParameterSpec | undefined,
  choice: ProviderChoice,
): Promise<KeyPair> {
  const generator = KeyPairGenerator.getInstance(algorithm, choice);
  generator.initialize(wanted);
  const provider = packProvider(generator.getProvider()), request = packSpec(wanted);
  let pair: KeyPair;
  if (provider && request) {
    await job.admit(0);
    const { publicKey, privateKey } = await job.retried(() =>
      job.task("keyPair", () => ({ algorithm, provider, request }), { long: true })
    );
    try {
      pair = new KeyPair(
        unpackKey(publicKey, provider),
        unpackKey(privateKey, provider) as PrivateKey,
      );
    } finally {
      privateKey.bytes.fill(0);
    }
  } else pair = generator.generateKeyPair();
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
  const kem = KEM.getInstance(algorithm, options.provider), sender = kem.newEncapsulator(publicKey);
  const provider = total < INLINE_ENCAPSULATIONS ? undefined : packProvider(kem.getProvider());
  const key = provider && packKey(publicKey);
  if (!key) {
    const results = Array.from({ length: total }, () => sender.encapsulate());
    job.progress(total, total);
    return results;
  }

  const secretSize = sender.secretSize(), size = sender.encapsulationSize();
  await job.admit(total * size);
  const results: Encapsulated[] = [], share = Math.ceil(job.chunkFor(total * size) / size);
  await job.each(Math.ceil(total / share), async (index) => {
    const count = Math.min(share, total - index * share);
    const { secrets, encapsulations } = await job.retried(() =>
      job.task("encapsulate", () => ({ algorithm, provider, key, count }))
    );
    for (let i = 0; i < count; i++) {
      const secret = new SecretKeySpec(secrets, i * secretSize, secretSize, "Generic");
      const message = encapsulations.subarray(i * size, (i + 1) * size);
      results.push({ key: () => secret, encapsulation: () => copyOf(message), params: () => null });
    }
    secrets.fill(0);
    job.progress(results.length, total);
  });
  return results;
}

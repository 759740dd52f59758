// The event loop's longest stall while a pool works on 256 MiB. It fails from 20 ms.
// The start of the workers is shown apart and not judged: that stall is Deno's `new Worker`.
// Run it on a quiet machine: deno run --allow-read bench/pool_stall.ts

import {
  CipherPool,
  GCMParameterSpec,
  IvParameterSpec,
  KeyPairGenerator,
  SecretKeySpec,
} from "../mod.ts";
import { noise } from "./support.ts";

const LIMIT_MS = 20;
const SIZE = 256 << 20;

/** Runs `action` beside a 1 ms timer, and returns its result and the timer's longest gap. */
async function watch<T>(action: () => Promise<T>): Promise<[result: T, stall: number]> {
  let last = performance.now();
  let longest = 0;
  const tick = (): void => {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
  };
  const timer = setInterval(tick, 1);
  const result = await action();
  tick();
  clearInterval(timer);
  return [result, longest];
}

await using pool = new CipherPool({ size: 2, idleTimeout: 60_000 });
const key = new SecretKeySpec(noise(32), "AES");
const plaintext = new Uint8Array(SIZE).fill(0x5a);
const jobs = [
  { transformation: "AES/CTR/NoPadding", key, params: new IvParameterSpec(noise(16)) },
  { transformation: "AES/CBC/PKCS5Padding", key, params: new IvParameterSpec(noise(16)) },
  { transformation: "AES/GCM/NoPadding", key, params: new GCMParameterSpec(128, noise(12)) },
  { transformation: "AES/CCM/NoPadding", key, params: new GCMParameterSpec(128, noise(8)) },
];

KeyPairGenerator.getInstance("X25519").generateKeyPair();
const [, starting] = await watch(() =>
  Promise.all([0, 1].map(() => pool.generateKeyPair("X25519")))
);
console.log(`Starting the workers: ${starting.toFixed(1)} ms`);

for (const job of jobs) {
  await pool.encrypt(job, noise(16)); // The first use of a cipher reads the tables and compiles it.
  const [ciphertext, encrypting] = await watch(() => pool.encrypt(job, plaintext));
  const [, decrypting] = await watch(() => pool.decrypt(job, ciphertext));
  console.log(
    `${job.transformation}: ${encrypting.toFixed(1)} ms encrypting, ${
      decrypting.toFixed(1)
    } ms decrypting`,
  );
  if (Math.max(encrypting, decrypting) >= LIMIT_MS) Deno.exitCode = 1;
}

// Looks for running times that depend on secrets, after Reparaz, Balasch and Verbauwhede, "Dude, is
// my code constant time?" (2017): it times one fixed secret against random ones, in random order, and
// compares the two with Welch's t. It can show a leak, and cannot prove that there is none.

import {
  AESEngine,
  type Backend,
  KeyParameter,
  MessageDigest,
  MlKem768,
  PKCS7Padding,
  setBackends,
} from "../mod.ts";
import { Ghash } from "../modes/gcm/ghash.ts";
import { noise } from "./support.ts";

/** Past this, the two classes differ: the usual bound for a clear leak. */
const THRESHOLD = 10;
/** The slowest samples are interruptions, not the code. */
const KEPT_SHARE = 0.9;

interface Subject {
  readonly samples: number;
  /** How often a sample repeats the call, so that it lasts much longer than reading the clock. */
  readonly repeats: number;
  readonly fixed: Uint8Array;
  random(): Uint8Array;
  run(secret: Uint8Array): unknown;
}

function aes(blocks: number): Subject {
  const engine = new AESEngine();
  const output = new Uint8Array(16 * blocks);
  return {
    samples: 40_000,
    repeats: 1,
    fixed: new Uint8Array(32 + output.length),
    random: () => noise(32 + output.length),
    run(secret) {
      engine.init(true, new KeyParameter(secret, 0, 32));
      engine.processBlocks(secret, 32, blocks, output, 0);
      engine.destroy();
    },
  };
}

function ghash(): Subject {
  const state = new Uint8Array(16);
  return {
    samples: 40_000,
    repeats: 1,
    fixed: new Uint8Array(272),
    random: () => noise(272),
    run: (secret) => new Ghash(secret.slice(0, 16)).update(state.fill(0), secret.subarray(16)),
  };
}

/** A guess that is wrong only in its last byte, against guesses that are wrong from the first. */
function tagCheck(equal: (a: Uint8Array, b: Uint8Array) => boolean): Subject {
  const tag = noise(16);
  return {
    samples: 200_000,
    repeats: 64,
    fixed: tag.with(15, ~tag[15]),
    random: () => noise(16),
    run: (guess) => equal(tag, guess),
  };
}

function paddingCheck(): Subject {
  const padding = new PKCS7Padding();
  const padded = (count: number) => noise(16).fill(count, 16 - count);
  return {
    samples: 200_000,
    repeats: 32,
    fixed: padded(16),
    random: () => padded(1 + noise(1)[0] % 16),
    run: (block) => padding.padCount(block),
  };
}

/** A valid encapsulation against random ones, which are rejected. */
function decapsulation(): Subject {
  const { publicKey, privateKey } = MlKem768.generateKeyPair();
  const { encapsulation } = MlKem768.encapsulate(publicKey);
  return {
    samples: 10_000,
    repeats: 1,
    fixed: encapsulation,
    random: () => noise(encapsulation.length),
    run: (input) => MlKem768.decapsulate(input, privateKey),
  };
}

function leakyEqual(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** The mean, and the square of its standard error. */
function summarise(times: number[]): [number, number] {
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  return [
    mean,
    times.reduce((sum, time) => sum + (time - mean) ** 2, 0) / (times.length - 1) / times.length,
  ];
}

/** Keeps the compiler from dropping a call whose result is unused. */
const sink: unknown[] = [];

function welch({ samples, repeats, fixed, random, run }: Subject): number {
  // All inputs are laid out beforehand and pass through one buffer, so both classes meet the same caches.
  const size = fixed.length;
  const classes = noise(samples).map((byte) => byte & 1);
  const inputs = new Uint8Array(samples * size);
  classes.forEach((kind, i) => inputs.set(kind ? random() : fixed, i * size));
  const secret = new Uint8Array(size);
  const times = new Float64Array(samples);
  // The first pass warms the compiler up.
  for (let step = 0; step < 2 * samples; step++) {
    const i = step % samples;
    secret.set(inputs.subarray(i * size, (i + 1) * size));
    const start = performance.now();
    for (let repeat = 0; repeat < repeats; repeat++) sink[0] = run(secret);
    times[i] = performance.now() - start;
  }
  const cutoff = times.toSorted()[Math.floor(KEPT_SHARE * samples)];
  const [[meanA, errorA], [meanB, errorB]] = [0, 1].map((kind) =>
    summarise([...times].filter((time, i) => classes[i] === kind && time <= cutoff))
  );
  return Math.abs(meanA - meanB) / Math.sqrt(errorA + errorB);
}

function report(name: string, subject: Subject, mustLeak = false): void {
  const t = welch(subject);
  console.log(`${name}: |t| = ${t.toFixed(1)}, ${t > THRESHOLD ? "LEAKS" : "no leak found"}`);
  if (t > THRESHOLD !== mustLeak) Deno.exitCode = 1;
}

for (const backend of ["wasm", "js"] satisfies Backend[]) {
  setBackends([backend]);
  report(`AES key and 1 block, ${backend}`, aes(1));
  report(`AES key and 16 blocks, ${backend}`, aes(16));
  report(`GHASH, ${backend}`, ghash());
  report(`ML-KEM-768 decapsulation, ${backend}`, decapsulation());
}
report("Tag check", tagCheck(MessageDigest.isEqual));
report("PKCS #7 check", paddingCheck());
report("Control: a comparison that stops early", tagCheck(leakyEqual), true);

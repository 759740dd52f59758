// What one `init` decided, in a form that any provider can be held to.

import type { Bytes, RandomSource } from "@merlon/core";
import {
  AEADParameterSpec,
  type AlgorithmParameters,
  type AlgorithmParameterSpec,
  type CipherSpi,
  GCMParameterSpec,
  InlineIvParameterSpec,
  IvParameterSpec,
  type Key,
  SecretKeySpec,
} from "@merlon/jce";
import { specOf } from "@merlon/jce/internal";
import { type Chaining, chainingOf, KEYSTREAM } from "./chaining.ts";
import { isInability } from "./failover.ts";
import { modeOf, type Route } from "./routes.ts";

/** The arguments of `init`. */
export interface Request {
  readonly opmode: number;
  readonly key: Key;
  readonly spec: AlgorithmParameterSpec | null;
  readonly random: RandomSource;
}

/** A request whose `spec` includes any IV or salt that was drawn. */
export interface Session extends Request {
  /** The IV that the first provider reported. */
  readonly iv: Bytes | null;
  /** The parameters that it reported. */
  readonly parameters: AlgorithmParameters | null;
  /** The size of the output for no input, which tells paddings and tags apart. */
  readonly overhead: number | undefined;
}

/** `engineGetOutputSize`, or undefined if the cipher cannot tell. */
export function outputSizeOf(spi: CipherSpi, inputLength: number): number | undefined {
  try {
    return spi.engineGetOutputSize(inputLength);
  } catch (error) {
    if (!isInability(error)) throw error;
  }
}

/** Whether a key is its bytes and its algorithm's name, and nothing more. */
function isPlain(key: Key): key is SecretKeySpec {
  return key.constructor === SecretKeySpec;
}

/** A copy of a plain key, which outlasts the caller's. Other keys cannot be copied. */
function keep(key: Key): Key {
  if (!isPlain(key)) return key;
  const bytes = key.getEncoded();
  const copy = new SecretKeySpec(bytes, key.getAlgorithm());
  bytes.fill(0);
  return copy;
}

/** Initialises `spi`, and notes what it chose. */
export function openSession(spi: CipherSpi, request: Request): Session {
  const { opmode, key, spec, random } = request;
  let drew = false;
  spi.engineInit(opmode, key, spec, {
    nextBytes(bytes) {
      drew = true;
      random.nextBytes(bytes);
    },
  });
  const iv = spi.engineGetIV();
  const parameters = spi.engineGetParameters();
  const reported = parameters ? specOf(parameters) : spec ?? (iv && new IvParameterSpec(iv));
  const overhead = outputSizeOf(spi, 0);
  const used = spec && !drew ? spec : reported;
  return { opmode, key: keep(key), spec: used, random, iv, parameters, overhead };
}

/** Wipes the session's own copy of the key. */
export function closeSession({ key }: Session): void {
  if (isPlain(key)) key.destroy();
}

/** Whether two messages must never be encrypted under the same key and IV. */
export function needsNewNonce(
  routes: readonly Route[],
  spec: AlgorithmParameterSpec | null,
): boolean {
  // The specification speaks for other people's providers, which may state nothing.
  return spec instanceof GCMParameterSpec || spec instanceof AEADParameterSpec ||
    routes.some(({ spi }) => spi?.engineNeedsNewNonce());
}

/** The way to take up the session's messages from their last blocks, if there is one. */
export function chainingFor(
  transformation: string,
  routes: readonly Route[],
  { spec, overhead }: Session,
): Chaining | undefined {
  // An inline IV puts the input and the output out of step.
  if (spec instanceof InlineIvParameterSpec) return undefined;
  const blockSize = routes.map(({ spi }) => spi?.engineGetBlockSize()).find(Boolean);
  if (!blockSize) return overhead === 0 ? KEYSTREAM : undefined;
  const mode = transformation.split("/").at(-2)?.trim() ?? modeOf(routes);
  return mode === undefined ? undefined : chainingOf(mode, blockSize);
}

import type * as merlon from "../../mod.ts";
import type { Dice } from "../support/dice.ts";
import { type Api, show } from "../support/setups.ts";
import { JavaException } from "./jvm.ts";

/** What a check works with. */
export interface Context {
  /** Merlon, or Java again, to see whether Java manages a case even by itself. */
  readonly ours: Api;
  readonly java: Api;
  readonly dice: Dice;
  /** Choices that follow from the seed and `topic` alone, whichever name is being checked. */
  shared(topic: string): Dice;
  /** Records an input, for the report of a failure. A check that records none did not apply. */
  log(...inputs: unknown[]): void;
  /** Whether Bouncy Castle is old enough for one of its known faults; if so, it is recorded. */
  skips(fault: string): boolean;
}

/** A result that is wrong or missing. */
export class Mismatch extends Error {
  override name = "Mismatch";
}

export function checkSame(ours: unknown, theirs: unknown, what: string): void {
  const [a, b] = [ours, theirs].map((it) => it instanceof Uint8Array ? it.toHex() : show(it));
  if (a !== b) throw new Mismatch(`${what}: ${show(ours)} is not ${show(theirs)}`);
}

/** Runs `action` on Merlon and on Java, and checks that the results are equal. */
export function agree<T>({ ours, java }: Context, what: string, action: (api: Api) => T): T {
  const result = action(ours);
  checkSame(result, action(java), `${what}, in Merlon and in Java`);
  return result;
}

/** Runs `action` from Merlon to Java, and from Java to Merlon. */
export function bothWays({ ours, java, log }: Context, action: (from: Api, to: Api) => void): void {
  log("From Merlon to Java");
  action(ours, java);
  log("From Java to Merlon");
  action(java, ours);
}

/** Whether `action` runs without the JVM saying that it lacks an algorithm or a padding. */
export function javaHas(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (error instanceof JavaException && /^NoSuch(Algorithm|Padding)/.test(error.name)) {
      return false;
    }
    throw error;
  }
}

/** A generator that gives the same bytes in Merlon and in Java. */
export function sha1Prng(api: Api, seed: Uint8Array): merlon.SecureRandom {
  const random = api.SecureRandom.getInstance("SHA1PRNG");
  random.setSeed(seed);
  return random;
}

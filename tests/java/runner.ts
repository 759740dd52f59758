// Runs the checks on one name, and tells Merlon's failures from the JVM's own.

import * as merlon from "../../mod.ts";
import { Dice } from "../support/dice.ts";
import { type Api, type Row, show } from "../support/setups.ts";
import { JavaException } from "./jvm.ts";
import { type Context, javaHas, Mismatch } from "./support.ts";

export type Check = (context: Context, row: Row) => void;
type Verdict = "agrees" | "differs" | "untested";

/** How many inputs are tried before a check counts as beyond this JVM. */
const DRAWS = 12;

export class Runner {
  /** The faults of Bouncy Castle 1.72 that were avoided. */
  readonly skipped = new Set<string>();
  /** The names that the JVM failed on by itself, by its error. */
  readonly beyondJava = new Map<string, Set<string>>();
  readonly #java: Api;
  readonly #seed: string;
  readonly #isOld: boolean;

  constructor(java: Api, seed: string) {
    this.#java = java;
    this.#seed = seed;
    this.#isOld = parseFloat(java.Security.getProvider("BC")!.getVersionStr()) < 1.8;
  }

  /** A verdict for each check in each round; none if the JVM lacks the name. */
  verdicts(label: string, row: Row, checks: Check[], rounds: number): Verdict[] {
    const Service = this.#java[row.service.type as "Cipher"];
    if (!javaHas(() => Service.getInstance(row.name, row.provider))) return [];
    return Array.from(
      { length: rounds * checks.length },
      (_, i) => this.#verdict(label, row, checks[i % checks.length], i),
    );
  }

  /**
   * Merlon takes some inputs that the JVM fails on even with itself as the other side. They prove
   * nothing, so they are noted and others are drawn.
   */
  #verdict(label: string, row: Row, check: Check, index: number): Verdict {
    for (let draw = 0; draw < DRAWS; draw++) {
      const topic = `${label} ${index} ${draw}`;
      const { error, inputs } = this.#run(check, row, merlon, topic);
      if (!error) return inputs.length > 0 ? "agrees" : "untested";
      const own = this.#run(check, row, this.#java, topic).error;
      const isJavas = own instanceof Mismatch ||
        own instanceof JavaException && own.name !== "NoSuchMethodException";
      if (!isJavas) {
        console.error([`FAILED ${label}: ${error}`, ...inputs.map(show)].join("\n  "));
        return "differs";
      }
      const reason = `${own}`.replace(/: ".*/, " is wrong").replace(/(?<= )-?\d+\b/g, "N");
      this.beyondJava.set(reason, (this.beyondJava.get(reason) ?? new Set()).add(label));
      if (own.name === "UnsupportedOperationException") break;
    }
    return "untested";
  }

  #run(check: Check, row: Row, ours: Api, topic: string): { error?: unknown; inputs: unknown[] } {
    const inputs: unknown[] = [], shared = (topic: string) => new Dice(`${topic} ${this.#seed}`);
    try {
      check({
        ours,
        java: this.#java,
        dice: shared(topic),
        shared,
        log: (...values) => inputs.push(values),
        skips: (fault) => this.#isOld && !!this.skipped.add(fault),
      }, row);
      return { inputs };
    } catch (error) {
      return { error, inputs };
    }
  }
}

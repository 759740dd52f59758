import { getBackends, getLimits, setBackends, setLimits } from "../../mod.ts";

import { Dice } from "../support/dice.ts";
import { show } from "../support/setups.ts";
import { cipherCalls } from "./cipher_calls.ts";
import * as derDecoders from "./der_decoders.ts";
import { macCalls } from "./mac_calls.ts";
import * as pkiDecoders from "./pki_decoders.ts";
import * as signatures from "./signatures.ts";
import * as sm2 from "./sm2.ts";
import * as storedFormats from "./stored_formats.ts";
import type { Target } from "./support.ts";

const BACKENDS = ["native", "wasm", "js"] as const;

export const TARGETS: Record<string, Target> = {
  cipherCalls,
  macCalls,
  ...derDecoders,
  ...pkiDecoders,
  ...signatures,
  ...sm2,
  ...storedFormats,
};

/** Runs a target once. Returns nothing, or the fault and the steps that led to it. */
export async function runOnce(target: string, seed: number): Promise<string | undefined> {
  const dice = new Dice(`${target} ${seed}`), steps: unknown[][] = [];
  const backends = getBackends(), limits = getLimits();
  setBackends(BACKENDS.slice(dice.int(0, 2)));
  // A damaged iteration count below the default limit would take seconds.
  setLimits({ iterations: 5000 });
  try {
    await TARGETS[target](dice, (...step) => steps.push(step));
  } catch (error) {
    const trace = steps.map((step) => `  ${show(step).slice(0, 2000)}`);
    return [(error as Error).stack, ...trace].join("\n");
  } finally {
    setBackends(backends);
    setLimits(limits);
  }
}

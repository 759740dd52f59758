// Random calls on a `Mac`, against a new one that gets the message in one piece.

import { concat, lazy } from "@merlon/core/internal";
import * as merlon from "../../mod.ts";
import { unaligned } from "../support/data.ts";
import { drawSetup, keying, rowsOf, type Setup, startMac } from "../support/setups.ts";
import { attempt, check, checkSame, junk, type Target } from "./support.ts";

const rows = lazy(() => rowsOf("Mac"));

export const macCalls: Target = (dice, log) => {
  const row = dice.pick(rows()), mac = merlon.Mac.getInstance(row.name, row.provider);
  let setup: Setup, message: Uint8Array[] = [];
  /** Whether the MAC may insist on a new `init`, as one with a nonce does. */
  let used = false;

  function init() {
    setup = drawSetup(row, dice);
    log(setup);
    // As in Bouncy Castle, a CFB MAC keeps its IV over `init`, which a new one could not know.
    if (row.name.includes("CFB")) mac.destroy();
    mac.init(...keying(merlon, setup));
    message = [];
    used = false;
  }

  function update() {
    const bytes = dice.bytes(dice.oneIn(4) ? 1 : dice.length());
    if (bytes.length === 1) mac.update(bytes[0]);
    else if (dice.oneIn(2)) mac.update(unaligned(bytes));
    else mac.update(concat([dice.bytes(5), bytes, dice.bytes(2)]), 5, bytes.length);
    message.push(bytes);
  }

  function finish() {
    const output = new Uint8Array(3 + mac.getMacLength());
    const result = attempt(() =>
      dice.any<Uint8Array>(() => mac.doFinal(), () => (mac.doFinal(output, 3), output.subarray(3)))
    );
    if (used && result instanceof merlon.IllegalStateException) return init();
    checkSame(result, attempt(() => startMac(merlon, setup).doFinal(concat(message))), "The MAC");
    if (result instanceof Error) return init();
    message = [];
    used = true;
  }

  function reset() {
    mac.reset();
    message = [];
    used = true;
  }

  function misuse() {
    const bad = junk(dice), bytes = dice.bytes(200);
    const call = dice.pick<() => unknown>([
      () => mac.update(bad === -1 ? 256 : bad),
      () => mac.update(bytes, bad, 1),
      () => mac.update(bytes, 1, 200),
      () => mac.doFinal(bad),
      () => mac.doFinal(bad, 0),
      () => mac.doFinal(bytes, bad),
      () => mac.doFinal(bytes, 201 - mac.getMacLength()),
    ]);
    log(`${call}`, bad);
    check(attempt(call) instanceof Error, "A bad call was accepted");
  }

  function breakOff() {
    if (
      !attempt(() =>
        mac.init(...dice.pick([[junk(dice)], [keying(merlon, setup)[0], junk(dice)]]) as [never])
      )
    ) {
      mac.destroy();
    }
    check(attempt(() => mac.doFinal()) instanceof merlon.IllegalStateException, "It still runs");
    init();
  }

  init();
  for (let steps = dice.int(4, 30); steps > 0; steps--) {
    const step = dice.pick([update, update, update, finish, finish, misuse, reset, init, breakOff]);
    log(step.name);
    const refusal = attempt(step);
    if (!refusal) continue;
    if (refusal instanceof merlon.IllegalStateException && used) init();
    else throw refusal;
  }
};

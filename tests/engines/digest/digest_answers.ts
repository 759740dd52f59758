// The shared contract, and recorded answers at every short length, for one digest.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { describeCondenser } from "../../contracts/condenser.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { counting, fingerprint } from "../../support/hashing.ts";

/** `abc` is the digest of "abc", and `lengths` the fingerprint of those of `counting(n)`. */
export function describeDigest(name: string, start, abc: string, lengths: string) {
  describeCondenser(name, {
    blockSize: start().getByteLength(),
    vectors: [{ start, message: "616263", result: abc }],
  });

  describe(`${name} as a digest`, () => {
    itOnEachBackend("agrees with Bouncy Castle at every length", () => {
      const digest = start();
      const results = [...Array(301).keys(), 5000].map((length) => {
        digest.update(counting(length));
        return digest.doFinal();
      });
      assertEquals(fingerprint(results, 32), lengths);
    });

    it("is copied, and restored from a copy, at any point", () => {
      for (const cut of [0, 1, 128, 3000]) {
        const message = counting(3100);
        const whole = start();
        whole.update(message);
        const expected = whole.doFinal();
        const digest = start();
        digest.update(message, 0, cut);
        const copy = digest.copy();
        digest.update(1);
        digest.reset(copy);
        for (const each of [digest, copy]) {
          each.update(message, cut);
          assertEquals(each.doFinal(), expected);
        }
      }
    });
  });
}

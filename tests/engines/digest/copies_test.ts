import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "@merlon/merlon";
import { macSteps } from "../../contracts/sharing.ts";
import saved from "../../fixtures/digest_states.json" with { type: "json" };
import { itOnEachBackend } from "../../support/backends.ts";
import { counting } from "../../support/counting.ts";
import { flipBit, seededBytes } from "../../support/data.ts";

function keyedKmac() {
  const mac = new m.KMAC(128, counting(3));
  mac.init(new m.KeyParameter(counting(16)));
  return mac;
}

const DIGESTS = [
  ...["MD2", "MD5", "SHA1", "SHA224", "SHA256", "SHA384", "SHA512", "RIPEMD160", "Tiger", "Keccak"]
    .map((name) => () => new m[`${name}Digest`]()),
  () => new m.SHA512tDigest(224),
  () => new m.SHA512tDigest(256),
  () => new m.SHA3Digest(384),
  () => new m.SHAKEDigest(128),
  () => new m.CSHAKEDigest(256, null, counting(3)),
  keyedKmac,
];

function finish(digest, ...parts) {
  for (const part of parts) digest.update(part);
  return digest.doFinal();
}

for (const create of DIGESTS) {
  const name = create().getAlgorithmName();
  const Class = create().constructor;

  describe(`A copy of ${name}`, () => {
    itOnEachBackend("goes on alone, however it was made", () => {
      const head = seededBytes(1500);
      const original = create();
      original.update(head);
      const restored = create();
      restored.update(seededBytes(1100, 2));
      restored.reset(original);
      original.reset(original);
      const copies = [original.copy(), new Class(original), restored, original];
      for (const [i, copy] of copies.entries()) {
        assertEquals(finish(copy, counting(i)), finish(create(), head, counting(i)));
        assertEquals(finish(copy, head), finish(create(), head));
      }
    });

    it("must be of the same algorithm", () => {
      for (const other of [new m.SHA3Digest(224), "state", null]) {
        assertThrows(() => create().reset(other), m.IllegalArgumentException, `into ${name}`);
      }
    });

    if (!(name in saved.states)) return;
    const state = Uint8Array.fromBase64(saved.states[name]);

    itOnEachBackend("can come from a state that Bouncy Castle encoded", () => {
      const resumed = new Class(state);
      const tail = seededBytes(2100);
      assertEquals(finish(resumed, tail), finish(create(), counting(175), tail));
      assertEquals(finish(resumed, tail), finish(create(), tail));
    });

    it("cannot come from a state that is cut short", () => {
      for (const length of [0, 3, 30, 60]) {
        assertThrows(() => new Class(state.slice(0, length)), m.IllegalArgumentException);
      }
    });
  });
}

describe("An encoded state", () => {
  it("may be in the middle of SHAKE's output", () => {
    const state = Uint8Array.fromBase64(saved.states["SHAKE128 after 5 bytes of output"]);
    const whole = new Uint8Array(300);
    const rest = new Uint8Array(295);
    const shake = new m.SHAKEDigest(128);
    shake.update(counting(175));
    shake.doOutput(whole);
    new m.SHAKEDigest(state).doOutput(rest);
    assertEquals(rest, whole.slice(5));
  });

  it("is refused if its lengths disagree", () => {
    const state = flipBit(Uint8Array.fromBase64(saved.states["SHA-256"]), 15);
    assertThrows(() => m.SHA256Digest.newInstance(state), m.IllegalArgumentException, "state");
  });
});

describe("Two HMACs over one digest", () => {
  class Subclass extends m.SHA256Digest {}
  const start = (digest, seed) => {
    const mac = new m.HMac(digest);
    mac.init(new m.KeyParameter(seededBytes(50 * seed, seed)));
    return mac;
  };
  const run = (mac) => macSteps(mac).map((step) => step()).pop();
  const alone = (seed) => run(start(m.SHA256Digest.newInstance(), seed));

  it("may go in turns, with each other and with the digest's own work", () => {
    const digest = new m.SHA256Digest();
    digest.update(counting(9));
    const [first, second] = [start(digest, 1), start(digest, 2)].map(macSteps);
    assertEquals(first.map((step, i) => [step(), second[i]()]).pop(), [alone(1), alone(2)]);
    assertEquals(digest.doFinal(), finish(new m.SHA256Digest(), counting(9)));
  });

  it("take whole messages in turns if it cannot be copied, and refuse a broken one", () => {
    const digest = new Subclass();
    const [first, second] = [start(digest, 1), start(digest, 2)];
    digest.update(counting(9));
    assertEquals([run(first), run(second), run(first)], [alone(1), alone(2), alone(1)]);
    first.update(counting(9));
    run(second);
    assertThrows(() => first.doFinal(), m.IllegalStateException, "another MAC");
    first.reset();
    assertEquals(run(first), alone(1));
  });
});

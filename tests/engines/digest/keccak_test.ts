// deno-lint-ignore-file no-import-prefix
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import * as noble from "npm:@noble/hashes@2.5.1/sha3.js";
import { cshake128, cshake256 } from "npm:@noble/hashes@2.5.1/sha3-addons.js";
import {
  IllegalArgumentException,
  IllegalStateException,
  OutputLengthException,
} from "@merlon/core";
import { CSHAKEDigest, KeccakDigest, SHA3Digest, SHAKEDigest } from "@merlon/keccak";
import { describeCondenser } from "../../contracts/condenser.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { checkProperty, seededBytes, split } from "../../support/data.ts";

const utf8 = (text: string) => new TextEncoder().encode(text);
const A3 = "a3".repeat(200);

// NIST's examples for FIPS 202 (the 1600-bit message) and SP 800-185 (cSHAKE samples 1 and 3).
describeCondenser("SHA-3", {
  blockSize: 136,
  vectors: [{
    start: () => new SHA3Digest(),
    message: A3,
    result: "79f38adec5c20307a98ef76e8324afbfd46cfd81b22e3973c65fa1bd9de31787",
  }, {
    start: () => new SHA3Digest(224),
    message: A3,
    result: "9376816aba503f72f96ce7eb65ac095deee3be4bf9bbc2a1cb7e11e0",
  }],
});

describeCondenser("SHAKE", {
  blockSize: 168,
  vectors: [{
    start: () => new SHAKEDigest(),
    message: A3,
    result: "131ab8d2b594946b9c81333f9bb6e0ce75c3b93104fa3469d3917457385da037",
  }],
});

describeCondenser("cSHAKE", {
  blockSize: 168,
  vectors: [{
    start: () => new CSHAKEDigest(128, null, utf8("Email Signature")),
    message: "00010203",
    result: "c1c36925b6409a04f1b504fcbca9d82b4017277cb5ed2b2065fc1d3814d5aaf5",
  }, {
    start: () => new CSHAKEDigest(256, null, utf8("Email Signature")),
    message: "00010203",
    result: `d008828e2b80ac9d2218ffee1d070c48b8e4c87bff32c9699d5b6896eee0edd1
             64020e2be0560858d9c00c037e34a96937c561a74c412bb4c746469527281c8c`,
  }],
});

// Recorded from Bouncy Castle 1.72, for the sizes that noble lacks.
describeCondenser("Keccak", {
  blockSize: 128,
  vectors: [
    {
      start: () => new KeccakDigest(),
      message: "616263",
      result: "20ff13d217d5789fa7fc9e0e9a2ee627363ec28171d0b6c52bbd2f240554dbc94289f4d6",
    },
    {
      start: () => new KeccakDigest(128),
      message: "616263",
      result: "ed992674a628509bb2dce176b7c03672",
    },
  ],
});

describe("the Keccak digests", () => {
  itOnEachBackend("agree with noble at every length up to two blocks", () => {
    for (const bits of [224, 256, 384, 512] as const) {
      const pairs = [
        [new SHA3Digest(bits), noble[`sha3_${bits}`]],
        [new KeccakDigest(bits), noble[`keccak_${bits}`]],
      ] as const;
      for (const [digest, peer] of pairs) {
        assertEquals(digest.getByteLength(), peer.blockLen);
        for (let length = 0; length <= 2 * peer.blockLen; length++) {
          digest.update(seededBytes(length, length));
          assertEquals(digest.doFinal(), peer(seededBytes(length, length)));
        }
      }
    }
  });

  itOnEachBackend("give one output stream, however it is read", () => {
    // Strings of 161 and 129 bytes fill the first block exactly.
    const sizes = fc.constantFrom(0, 1, 32, 129, 161, 162, 400);
    const cuts = fc.array(fc.constantFrom(0, 1, 135, 136, 168, 300), { maxLength: 3 });
    checkProperty(
      fc.property(fc.boolean(), sizes, sizes, cuts, (strong, n, s, cuts) => {
        const NISTfn = seededBytes(n);
        const personalization = seededBytes(s, 2);
        const xof = new CSHAKEDigest(strong ? 256 : 128, NISTfn, personalization);
        const message = seededBytes(s + 7);
        const output = new Uint8Array(1000);
        const pieces = split(output, cuts);
        const last = pieces.pop()!;
        xof.update(message);
        for (const piece of pieces) assertEquals(xof.doOutput(piece), piece.length);
        xof.doFinal(last, 0, last.length);
        const peer = strong ? cshake256 : cshake128;
        assertEquals(output, peer(message, { NISTfn, personalization, dkLen: 1000 }));
      }),
      100,
    );
  });

  it("clone into independent digests, with Bouncy Castle's names", () => {
    const digests = {
      "SHA3-384": new SHA3Digest(384),
      "Keccak-256": new KeccakDigest(256),
      SHAKE256: new SHAKEDigest(256),
      CSHAKE128: new CSHAKEDigest(128, utf8("N"), utf8("S")),
    };
    for (const [name, digest] of Object.entries(digests)) {
      digest.update(seededBytes(300));
      const clone = digest.clone();
      assertEquals([clone.getAlgorithmName(), clone.constructor], [name, digest.constructor]);
      for (const _ of ["with the message", "after the reset"]) {
        assertEquals(clone.doFinal(), digest.doFinal());
      }
    }
  });

  it("refuse bad sizes, and input after output", () => {
    assertThrows(() => new SHA3Digest(128), IllegalArgumentException, "224, 256, 384 or 512");
    assertThrows(() => new SHAKEDigest("128"), IllegalArgumentException, "a string");
    assertThrows(() => new CSHAKEDigest(128, "N"), IllegalArgumentException, "function name");
    const shake = new SHAKEDigest();
    const output = new Uint8Array(8);
    assertThrows(() => shake.doOutput(output, 1, 8), OutputLengthException);
    assertThrows(() => shake.doOutput(output, 0, -1), IllegalArgumentException);
    shake.update(1);
    shake.doOutput(output);
    assertThrows(() => shake.update(2), IllegalStateException, "reset");
    assertEquals(output, noble.shake128(Uint8Array.of(1), { dkLen: 8 }));
  });
});

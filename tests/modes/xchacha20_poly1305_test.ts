import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  IllegalArgumentException,
  KeyParameter,
  ParametersWithIV,
  XChaCha20Engine,
  XChaCha20Poly1305,
} from "../../mod.ts";
import { describeAead } from "../contracts/aead.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { counting } from "../support/hashing.ts";
import { fingerprintLengths } from "./aead_lengths.ts";

// The answers were recorded from Bouncy Castle 1.86.
describeAead("XChaCha20-Poly1305", {
  create: () => new XChaCha20Poly1305(),
  blockSize: 64,
  badNonceSizes: [12, 23, 25],
  badTagBits: [96],
  vectors: [
    {
      key: "808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9f",
      nonce: "404142434445464748494a4b4c4d4e4f5051525354555657",
      aad: "50515253c0c1c2c3c4c5c6c7",
      plain:
        "4c616469657320616e642047656e746c656d656e206f662074686520636c617373206f66202739393a204966204920636f756c64206f6666657220796f75206f6e6c79206f6e652074697020666f7220746865206675747572652c2073756e73637265656e20776f756c642062652069742e",
      sealed:
        "bd6d179d3e83d43b9576579493c0e939572a1700252bfaccbed2902c21396cbb731c7f1b0b4aa6440bf3a82f4eda7e39ae64c6708c54c216cb96b72e1213b4522f8c9ba40db5d945b11b69b982c1bb9e3f3fac2bc369488f76b2383565d3fff921f9664c97637da9768812f615c68b13b52ec0875924c1c7987947deafd8780acf49",
    },
  ],
});

describe("XChaCha20Poly1305", () => {
  itOnEachBackend("agrees with Bouncy Castle at every length", () => {
    assertEquals(
      fingerprintLengths(new XChaCha20Poly1305(), {
        key: 32,
        minNonce: 24,
        maxNonce: 24,
        tagBits: 128,
      }),
      "fbdf2a846857edaa",
    );
  });
});

describe("XChaCha20Engine", () => {
  const key = new KeyParameter(counting(32));
  const nonce = counting(24).map((byte) => byte + 0xf0);

  itOnEachBackend("gives Bouncy Castle's keystream from any position", () => {
    const engine = new XChaCha20Engine();
    engine.init(true, new ParametersWithIV(key, nonce));
    engine.seekTo(100);
    assertEquals(
      engine.processBytes(new Uint8Array(40)).toHex(),
      "c94f78f9152a01603112760cc672be2f96c3f6e1eee999a5792f8ffd7abdd39cb910b0bf889ad390",
    );
  });

  it("needs a 32-byte key and a 24-byte nonce at each init", () => {
    const engine = new XChaCha20Engine();
    engine.init(true, new ParametersWithIV(key, nonce));
    const refusals = [
      [key, "ParametersWithIV"],
      [new ParametersWithIV(null, nonce), "KeyParameter"],
      [new ParametersWithIV(key, counting(12)), "use 24 bytes"],
      [new ParametersWithIV(new KeyParameter(counting(16)), nonce), "use 32 bytes"],
    ];
    for (const [parameters, message] of refusals) {
      assertThrows(() => engine.init(true, parameters), IllegalArgumentException, message);
    }
  });
});

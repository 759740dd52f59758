import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  DSTU7564Digest,
  DSTU7564Mac,
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
} from "../../../mod.ts";
import { describeCondenser } from "../../contracts/condenser.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { counting, fingerprint } from "../../support/hashing.ts";
import { describeDigest } from "./digest_answers.ts";

// All answers were recorded from Bouncy Castle 1.86.

describeDigest(
  "Kupyna-256",
  () => new DSTU7564Digest(256),
  "0bd1b36109f1318411a0517315aa46b8839df06622a278676f5487996c9cfc04",
  "212b182f24ee3f19c0ba12395c9a6115",
);
describeDigest(
  "Kupyna-384",
  () => new DSTU7564Digest(384),
  "72945012b0820c3132846ddc90da511f80bb7b70abd0cb1ab8df785d600c187b9d0ac567e8b6f76fde8a0b417a2ebf88",
  "9889fc2fc8b0fc6d0d95349e51b8bb4f",
);
describeDigest(
  "Kupyna-512",
  () => new DSTU7564Digest(512),
  "9e5be7daf7b68b49d2ecbd04c7a5b3af72945012b0820c3132846ddc90da511f80bb7b70abd0cb1ab8df785d600c187b9d0ac567e8b6f76fde8a0b417a2ebf88",
  "1dced8489203230f247caa92f7402657",
);

function startMac(bits: number, key: Uint8Array) {
  const mac = new DSTU7564Mac(bits);
  mac.init(new KeyParameter(key));
  return mac;
}

describeCondenser("DSTU7564Mac", {
  blockSize: 64,
  vectors: [
    "b60594d56fa79ba210314c72c2495087ccd0a99fc04acfe2a39ef669925d98ee",
    "bebfd8d730336f043abacb41829e79a4d320aeddd8d14024d5b805da70c396fa295c281a38b30ae728a304b3f5ae490e",
    "f270043c06a5c37e65d9d791c5fbfb966e5ee709f8f54019c9a55b76ca40b70100579f269cec24e347a9d864614cf3abbf6610742e4db3bd2abc000387c49d24",
  ].map((result) => ({
    start: () => startMac(4 * result.length, counting(result.length / 2).reverse()),
    message: counting(31).toHex(),
    result,
  })),
});

describe("Kupyna", () => {
  itOnEachBackend("has Bouncy Castle's MAC for every length of key", (best) => {
    const macs = [256, 512].flatMap((bits) =>
      Array.from({ length: 260 }, (_, i) => {
        const mac = startMac(bits, counting(i + 1));
        mac.update(counting(i + 8));
        return mac.doFinal();
      })
    );
    assertEquals(fingerprint(macs, 16), "e05a8a885e651ad9");
    assertEquals(new DSTU7564Mac(256).getBackend(), best === "js" ? "js" : "wasm");
  });

  it("refuses other sizes, and a MAC without a key", () => {
    assertThrows(() => new DSTU7564Digest(224), IllegalArgumentException, "256, 384 or 512");
    assertThrows(
      () => new DSTU7564Digest(384).reset(new DSTU7564Digest(512)),
      IllegalArgumentException,
    );
    const mac = startMac(256, counting(32));
    mac.destroy();
    assertThrows(() => mac.doFinal(), IllegalStateException, "call init");
  });
});

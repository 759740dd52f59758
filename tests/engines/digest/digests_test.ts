import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  IllegalArgumentException,
  MD2Digest,
  MD5Digest,
  type MessageDigestSpi,
  RIPEMD160Digest,
  SHA1Digest,
  SHA224Digest,
  SHA256Digest,
  SHA384Digest,
  SHA512Digest,
  SHA512tDigest,
  TigerDigest,
} from "../../../mod.ts";
import { describeCondenser } from "../../contracts/condenser.ts";
import { itOnEachBackend, withBackends } from "../../support/backends.ts";
import { seededBytes } from "../../support/data.ts";
import { counting } from "../../support/hashing.ts";

// The digest of "abc", as each standard gives it, and the start of the digest of the digests of
// `counting(0)` to `counting(300)`. Both were recorded from OpenJDK 17 and Bouncy Castle 1.72.
const DIGESTS: [() => MessageDigestSpi, name: string, abc: string, lengths: string][] = [
  [
    () => new MD2Digest(),
    "MD2",
    "da853b0d3f88d99b30283a69e6ded6bb",
    "d8ebbdb16f65598de7829b56b1245da9",
  ],
  [
    () => new MD5Digest(),
    "MD5",
    "900150983cd24fb0d6963f7d28e17f72",
    "6b8bd80d0e8310b8f7791dd7526e801a",
  ],
  [
    () => new SHA1Digest(),
    "SHA-1",
    "a9993e364706816aba3e25717850c26c9cd0d89d",
    "d72ddaff10d3a5eed5157a8c23af4f64",
  ],
  [
    () => new SHA224Digest(),
    "SHA-224",
    "23097d223405d8228642a477bda255b32aadbce4bda0b3f7e36c9da7",
    "9a9f24d9f5930aa92cf0f1c0295dd14b",
  ],
  [
    () => new SHA256Digest(),
    "SHA-256",
    "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
    "ddbdb189f5834c274dbe603d6d2874ad",
  ],
  [
    () => new SHA384Digest(),
    "SHA-384",
    "cb00753f45a35e8bb5a03d699ac65007272c32ab0eded1631a8b605a43ff5bed8086072ba1e7cc2358baeca134c825a7",
    "9eac9135d3e01a08e33ba204064b7ca9",
  ],
  [
    () => new SHA512Digest(),
    "SHA-512",
    "ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f",
    "d7ff5323ebbef9438546b104939504d6",
  ],
  [
    () => new SHA512tDigest(224),
    "SHA-512/224",
    "4634270f707b6a54daae7530460842e20e37ed265ceee9a43e8924aa",
    "3a61735016109234e9a7de3cee8b5b70",
  ],
  [
    () => new SHA512tDigest(256),
    "SHA-512/256",
    "53048e2681941ef99b2e29b76b4c7dabe4c2d0c634fc6d46e0e2f13107e7af23",
    "e7d98b2c9eb15e245ed93edf9ee0254c",
  ],
  [
    () => new RIPEMD160Digest(),
    "RIPEMD160",
    "8eb208f7e05d987a9b044a8e98c6b087f15a0bfc",
    "cd46fb3ebb3d6df47dc586fa53dcf377",
  ],
  [
    () => new TigerDigest(),
    "Tiger",
    "2aab1484e8c158f2bfb8c5ff41b57a525129131c957b5f93",
    "06ee48c269a757c2a1f82c244a6d23cd",
  ],
];

function digestOf(digest: MessageDigestSpi, ...parts: Uint8Array[]) {
  for (const part of parts) digest.update(part);
  return digest.doFinal();
}

for (const [start, name, abc, lengths] of DIGESTS) {
  describeCondenser(name, {
    blockSize: start().getByteLength(),
    vectors: [{ start, message: "616263", result: abc }],
  });

  describe(`${name} beyond the contract`, () => {
    itOnEachBackend("pads every length as Java does", () => {
      const digest = start();
      const all = Array.from({ length: 301 }, (_, i) => digestOf(digest, counting(i)));
      assertEquals(digestOf(digest, ...all).toHex().slice(0, 32), lengths);
      assertEquals(digest.getAlgorithmName(), name);
    });

    itOnEachBackend("clones a short or a long message into an independent digest", () => {
      for (const length of [0, 70, 1024, 2500]) {
        const digest = start();
        const head = seededBytes(length);
        const [a, b] = [counting(1100), counting(3)];
        digest.update(head);
        const clone = digest.clone!();
        assertEquals(digestOf(digest, a), digestOf(start(), head, a));
        assertEquals(digestOf(clone, b), digestOf(start(), head, b));
      }
    });
  });
}

describe("the digests", () => {
  it("choose a back end by the length of the message", () => {
    const digest = new SHA256Digest();
    const backendFor = (
      length: number,
    ) => (digestOf(digest, counting(length)), digest.getBackend());
    assertEquals([64, 5000].map(backendFor), ["wasm", "native"]);
    assertEquals(withBackends(["native", "js"], () => [64, 500].map(backendFor)), ["js", "native"]);
  });

  it("finish a message that began before the back ends changed", () => {
    const digest = new SHA512Digest();
    const message = seededBytes(3000);
    withBackends(["wasm", "js"], () => digest.update(message));
    assertEquals(
      withBackends(["js"], () => digestOf(digest, message)),
      digestOf(digest, message, message),
    );
  });

  it("refuse a size that SHA-512/t lacks, and a copy of another digest", () => {
    assertThrows(() => new SHA512tDigest(384), IllegalArgumentException, "use 224 or 256");
    for (const Class of [MD2Digest, SHA256Digest, TigerDigest]) {
      assertThrows(
        () => new Class(new MD5Digest() as never),
        IllegalArgumentException,
        "Cannot copy",
      );
    }
  });
});

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Blake2bDigest,
  Blake2sDigest,
  Blake3Digest,
  Blake3Mac,
  Blake3Parameters,
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
} from "../../../mod.ts";
import { describeCondenser } from "../../contracts/condenser.ts";
import { counting } from "../../support/hashing.ts";
import { describeDigest } from "./digest_answers.ts";

// All answers were recorded from Bouncy Castle 1.86.

const sevens = (length: number) => new Int8Array(length).fill(7);

function blake3(parameters: Blake3Parameters) {
  const digest = new Blake3Digest();
  digest.init(parameters);
  return digest;
}

describeDigest(
  "BLAKE2b",
  () => new Blake2bDigest(),
  "ba80a53f981c4d0d6a2797b69f12f6e94c212f14685ac4b74b12bb6fdbffa2d17d87c5392aab792dc252d5de4533cc9518d38aa8dbf1925ab92386edd4009923",
  "2fc8af97f9d5c00eed66a1b77de34d62",
);
describeDigest(
  "BLAKE2b-160",
  () => new Blake2bDigest(160),
  "384264f676f39536840523f284921cdc68b6846b",
  "fe6bc0c25199f7635f2e4c13d1458ace",
);
describeDigest(
  "BLAKE2b with a key",
  () => new Blake2bDigest(counting(64)),
  "06bbc3dedf13a31139498655251b7588ccd3bb5aaa071b2d44d8e0a04095579ed590fbfdcf941f4370ce5ce623624e7a76d33e7a8109dcda9b57d72f8f8efa51",
  "3bb817eb030525382fe76446141b2d74",
);
describeDigest(
  "BLAKE2b with an empty key",
  () => new Blake2bDigest(counting(0)),
  "c42320ae89c9f1444039ba8a2218db6d8b20e2100082e048fdead910b2bc1bc0f77eb01afb0ffc238bd4eac03d55d98130113e57d3b3be7a77bc554094091a6f",
  "a731526901f0c485a44416f69a0dbf79",
);
describeDigest(
  "BLAKE2b with a salt",
  () => new Blake2bDigest(counting(5), 20, counting(16), sevens(16)),
  "de2b289e2a5db812d9bba74b031a6f17b6484a7f",
  "9709be0c32eff871865365862878bfeb",
);
describeDigest(
  "BLAKE2s with an empty key",
  () => new Blake2sDigest(counting(0)),
  "508c5e8c327c14e2e1a72ba34eeb452f37458b209ed63a294d999b4c86675982",
  "74303fb2f1cfa0ea2a81650e2bad20c9",
);
describeDigest(
  "BLAKE2s with a salt",
  () => new Blake2sDigest(counting(5), 20, counting(8), sevens(8)),
  "1c426b249d286486be33b85ae0d0fb7482268332",
  "88b2b206af4a896fd32357248bca18c3",
);
describeDigest(
  "BLAKE3",
  () => new Blake3Digest(),
  "6437b3ac38465133ffb63b75273a8db548c558465d79db03fd359c6cd5bd9d85",
  "55e340e926d80f41b41389cef44be495",
);
describeDigest(
  "BLAKE3 with a context",
  () => blake3(Blake3Parameters.context(counting(9))),
  "a59555cb3a1c25de731d154b68880aa76578f54cb7efe0d8f3537f343870eeef",
  "38a7fefc0656ea4ab5bfa2ac98998dcc",
);

describeCondenser("Blake3Mac", {
  blockSize: 64,
  vectors: [new KeyParameter(counting(32)), Blake3Parameters.key(counting(32))].map((key) => ({
    start() {
      const mac = new Blake3Mac(new Blake3Digest());
      mac.init(key);
      return mac;
    },
    message: "616263",
    result: "6da54495d8152f2bcba87bd7282df70901cdb66b4448ed5f4c7bd2852b8b5532",
  })),
});

describe("BLAKE2", () => {
  it("refuses what its constructors do not take", () => {
    const refusals = [
      [[12], "12-bit result"],
      [[264], "264-bit result"],
      [[256, "PRF"], "the purpose"],
      [[counting(33)], "33-byte key"],
      [[null, 33], "from 1 to 32"],
      [[null, 32, counting(16)], "16-byte salt"],
      [[null, 32, null, counting(7)], "7-byte personalisation"],
      [[counting(8), counting(32)], "a Uint8Array as the size"],
      [[new Blake2bDigest()], "Cannot copy"],
    ];
    for (const [given, message] of refusals) {
      assertThrows(() => new Blake2sDigest(...given), IllegalArgumentException, message);
    }
  });

  it("wipes its own key and salt, and not a copy's", () => {
    const create = (byte: number) =>
      new Blake2bDigest(new Uint8Array(8).fill(byte), 64, new Uint8Array(16).fill(byte), null);
    const digest = create(1);
    const copy = digest.copy();
    digest.clearSalt();
    digest.clearKey();
    assertEquals([digest.doFinal(), copy.doFinal()], [create(0).doFinal(), create(1).doFinal()]);
  });
});

describe("BLAKE3", () => {
  it("gives output in pieces, and then takes no more input", () => {
    const digest = new Blake3Digest();
    const output = new Uint8Array(64);
    digest.update(new TextEncoder().encode("abc"));
    assertEquals(digest.doOutput(output, 0, 5), 5);
    assertThrows(() => digest.update(1), IllegalStateException, "call reset");
    assertEquals(digest.doFinal(output, 5, 59), 59);
    assertEquals(
      output.toHex(),
      "6437b3ac38465133ffb63b75273a8db548c558465d79db03fd359c6cd5bd9d851fb250ae7393f5d02813b65d521a0d492d9ba09cf7ce7f4cffd900f23374bf0b",
    );
    assertEquals(digest.doFinal(), new Blake3Digest().doFinal());
  });

  it("takes its size in bytes up to 100, and in bits above", () => {
    assertEquals([32, 100, 512].map((size) => new Blake3Digest(size).doFinal().length), [
      32,
      100,
      64,
    ]);
  });

  it("has no MAC without a 32-byte key", () => {
    const mac = new Blake3Mac(new Blake3Digest());
    assertThrows(() => mac.doFinal(), IllegalStateException, "call init");
    assertThrows(
      () => mac.init(new KeyParameter(counting(16))),
      IllegalArgumentException,
      "16-byte key",
    );
    assertThrows(() => mac.init(Blake3Parameters.context(counting(9))), IllegalArgumentException);
  });
});

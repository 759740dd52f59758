import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import process from "node:process";
import {
  type Digest,
  IllegalArgumentException,
  IllegalStateException,
  type KeyParameter,
  MD2Digest,
  MD5Digest,
  OpenSSLPBEParametersGenerator,
  PBEParametersGenerator,
  PKCS12ParametersGenerator,
  PKCS5S1ParametersGenerator,
  PKCS5S2ParametersGenerator,
  RIPEMD160Digest,
  SHA1Digest,
  SHA224Digest,
  SHA256Digest,
  SHA384Digest,
  SHA512Digest,
  SHA512tDigest,
  TigerDigest,
} from "../../../mod.ts";
import { itOnEachBackend, withBackends } from "../../support/backends.ts";
import { counting, fingerprint } from "../../support/hashing.ts";

const GENERATORS = [
  PKCS5S1ParametersGenerator,
  PKCS5S2ParametersGenerator,
  PKCS12ParametersGenerator,
  OpenSSLPBEParametersGenerator,
];

// For each of GENERATORS, the fingerprint of `derivations`, from Bouncy Castle 1.72.
// deno-fmt-ignore
const RECORDED: [() => Digest, ...string[]][] = [
  [() => new MD2Digest(),
    "3973139e3df784fc", "0da0d3b0b40ed4ae", "0187ec8d80f4f40f", "1969fd9e07817f41"],
  [() => new MD5Digest(),
    "1497ae3ba02814fa", "b551487bd77f6739", "81e049dbfca17656", "bb5a7ec30c0865fe"],
  [() => new SHA1Digest(),
    "e3edacf0fb8705de", "5f17f39bec0f2bb4", "ff2277764418eca9", "4462391a37d948a9"],
  [() => new RIPEMD160Digest(),
    "80295fa8a2c7c97c", "400da89cdbf4388d", "23d6f52a7feffea6", "b4cffceb97f28db5"],
  [() => new TigerDigest(),
    "75b66b16c9caf4e3", "0aa832cfa57b25fa", "2f371f51cc5d1d52", "96d7f088ee7d7a15"],
  [() => new SHA224Digest(),
    "68ccc192d830b2b9", "bd473ee31e42498e", "2ac49d2cc0980422", "d82fe2ae466bf329"],
  [() => new SHA256Digest(),
    "909b5f255c8c1972", "213be6a42adca328", "20148431132f9fd0", "a634c715ce70ab5d"],
  [() => new SHA384Digest(),
    "a400e3d435153c6e", "f1d4a7b016b7a914", "2f8c618f5492a3e9", "4776083fb68b8804"],
  [() => new SHA512Digest(),
    "7cff7f169c9a5588", "76d8c0b77ff84e28", "1570713adaf90c5f", "3c7d8c1f79a3913d"],
  [() => new SHA512tDigest(224),
    "2174b3d698d4331e", "fb2124a33f0bb76b", "452dd99544bb261d", "ac905324425165a9"],
];

function derivations(generator: PBEParametersGenerator): Uint8Array[] {
  const bits = generator instanceof PKCS5S1ParametersGenerator ? 64 : 640;
  return [0, 5, 64, 129].flatMap((length) => {
    generator.init(counting(length), counting(9), 1 + length % 7);
    const both = generator.generateDerivedParameters(bits, 64);
    const key = (both.getParameters() as KeyParameter).getKey();
    return [key, both.getIV(), generator.generateDerivedMacParameters(bits).getKey()];
  });
}

/** RFC 6070, the third case. */
function checkRfc6070() {
  const generator = new PKCS5S2ParametersGenerator();
  const text = new TextEncoder();
  generator.init(text.encode("password"), text.encode("salt"), 4096);
  assertEquals(
    generator.generateDerivedParameters(160).getKey().toHex(),
    "4b007901b765489abead49d926f721d065a429c1",
  );
}

describe("the PBE generators", () => {
  function checkRecorded() {
    for (const [digest, ...expected] of RECORDED) {
      const got = GENERATORS.map((Generator) =>
        fingerprint(derivations(new Generator(digest())), 16)
      );
      assertEquals(got, expected, digest().getAlgorithmName());
    }
  }

  itOnEachBackend("derive what Bouncy Castle does, over every digest", checkRecorded);
  it("derive the same on a host without Wasm", () => withBackends(["native", "js"], checkRecorded));
  itOnEachBackend("give RFC 6070's answer", checkRfc6070);

  it("fall back when the host refuses the iteration count", () => {
    const host = process.getBuiltinModule("node:crypto");
    const { pbkdf2Sync } = host;
    let refusals = 0;
    host.pbkdf2Sync = (password, salt, iterations, ...rest) => {
      if (iterations <= 1000) return pbkdf2Sync(password, salt, iterations, ...rest);
      refusals++;
      throw new Error("Too many iterations");
    };
    try {
      checkRfc6070();
    } finally {
      host.pbkdf2Sync = pbkdf2Sync;
    }
    assertEquals(refusals, 1);
  });

  it("turn passwords into bytes as Bouncy Castle does", () => {
    const { PKCS5PasswordToBytes, PKCS5PasswordToUTF8Bytes, PKCS12PasswordToBytes } =
      PBEParametersGenerator;
    assertEquals(PKCS5PasswordToBytes("aä密").toHex(), "61e4c6");
    assertEquals(PKCS5PasswordToUTF8Bytes("ä🔑").toHex(), "c3a4f09f9491");
    assertEquals(PKCS12PasswordToBytes("a🔑").toHex(), "0061d83ddd110000");
    assertEquals([PKCS12PasswordToBytes("").length, PKCS5PasswordToBytes(null).length], [0, 0]);
    assertThrows(() => PKCS5PasswordToUTF8Bytes("a\ud800"), IllegalStateException, "surrogate");
  });

  it("refuse bad requests, and keep their password until it is destroyed", () => {
    const generator = new PKCS5S1ParametersGenerator(new MD5Digest());
    assertThrows(() => generator.generateDerivedParameters(64), IllegalStateException, "init");
    generator.init(counting(3), null, 1);
    assertThrows(
      () => generator.init(counting(4), null, 2 ** 31 - 1),
      IllegalArgumentException,
      "limit",
    );
    assertThrows(() => generator.init("text" as never, null, 1), IllegalArgumentException);
    assertThrows(
      () => generator.generateDerivedParameters(128, 8),
      IllegalArgumentException,
      "16 at most",
    );
    assertEquals(generator.getPassword(), counting(3));
    generator.destroy();
    assertThrows(() => generator.getPassword(), IllegalStateException);
  });
});

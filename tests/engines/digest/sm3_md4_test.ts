import { assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { MD4Digest, PKCS5S2ParametersGenerator, SM3Digest } from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { counting } from "../../support/hashing.ts";
import { describeDigest } from "./digest_answers.ts";

// All answers were recorded from Bouncy Castle 1.86.

describeDigest(
  "SM3",
  () => new SM3Digest(),
  "66c7f0f462eeedd9d1f2d46bdc10e4e24167c4875cf2f7a2297da02b8f4ba8e0",
  "49d6c2aab87803cacb9fd563b621051f",
);
describeDigest(
  "MD4",
  () => new MD4Digest(),
  "a448017aaf21d8525fc10ae87aa6729d",
  "1b9cfa57b22d657aba0a0459ad6cb2da",
);

describe("PBKDF2 over SM3", () => {
  itOnEachBackend("gives the known answer", () => {
    const generator = new PKCS5S2ParametersGenerator(new SM3Digest());
    generator.init(counting(9), counting(8), 10);
    assertEquals(
      generator.generateDerivedParameters(320).getKey().toHex(),
      "7bd3b7481862a51c292f2c00e88ba9761e608c353bce3d5791214302bafe14817a13235690077f9c",
    );
  });
});

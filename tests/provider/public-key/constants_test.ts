import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";

describe("Bouncy Castle's constants", () => {
  it("refuse a parameter set that Merlon lacks, and never fall back to the default", () => {
    const lacking = [
      ...[44, 65, 87].map((n) => ["ML-DSA", m.MLDSAParameterSpec[`ml_dsa_${n}_with_sha512`]]),
      ...[512, 768, 1024].map((n) => ["Kyber", m.KyberParameterSpec[`kyber${n}_aes`]]),
    ];
    for (const [algorithm, spec] of lacking) {
      const generator = m.KeyPairGenerator.getInstance(algorithm);
      assertThrows(
        () => generator.initialize(spec),
        m.InvalidAlgorithmParameterException,
        spec.getName(),
      );
    }
  });

  it("have the empty context", () => {
    assertEquals(m.ContextParameterSpec.EMPTY_CONTEXT_SPEC.getContext(), new Uint8Array());
  });
});

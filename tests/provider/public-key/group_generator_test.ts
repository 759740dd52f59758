import { checkPrimeSync } from "node:crypto";
import { assert, assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import { newKeys } from "./support.ts";

function generated(algorithm: string, provider: string, seed: number) {
  const random = m.SecureRandom.getInstance("SHA1PRNG");
  random.setSeed(seed);
  const generator = m.AlgorithmParameterGenerator.getInstance(algorithm, provider);
  generator.init(576, random);
  return generator.generateParameters();
}

describe("AlgorithmParameterGenerator", () => {
  it("makes a DSA group of the size asked for, from the source given", () => {
    const parameters = generated("DSA", "SUN", 1);
    const group = parameters.getParameterSpec(m.DSAParameterSpec);
    const [p, q] = [group.getP(), group.getQ()];
    assertEquals([m.bitLength(p), m.bitLength(q), m.modPow(group.getG(), q, p)], [576, 160, 1n]);
    assert([p, q].every((n) => checkPrimeSync(m.toByteArray(n))));
    assertEquals(generated("DSA", "SUN", 1).getEncoded(), parameters.getEncoded());
    assertNotEquals(generated("DSA", "SUN", 2).getEncoded(), parameters.getEncoded());
  });

  it("makes a DH group that keys can be made in", () => {
    const group = generated("DiffieHellman", "BC", 1).getParameterSpec(m.DHParameterSpec);
    assertEquals(newKeys("DH", group).publicKey.getParams().getP(), group.getP());
  });

  it("refuses other sizes, and specifications", () => {
    const generator = m.AlgorithmParameterGenerator.getInstance("DH");
    for (const bits of [448, 520, 1088, 4096]) {
      assertThrows(() => generator.init(bits), m.InvalidParameterException, `${bits}-bit`);
    }
    const spec = new m.DHParameterSpec(23n, 2n);
    assertThrows(() => generator.init(spec), m.InvalidAlgorithmParameterException);
  });
});

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as config from "@merlon/jasypt/config";
import { IllegalArgumentException } from "../../mod.ts";
import { runOnce, TARGETS } from "./targets.ts";

describe("A short run of the fuzzer", () => {
  for (const target of Object.keys(TARGETS)) {
    it(`finds no fault in ${target}`, async () => {
      for (let seed = 1; seed <= 60; seed++) {
        assertEquals(await runOnce(target, seed), undefined, `Seed ${seed}`);
      }
    });
  }
});

describe("Inputs that the fuzzer found", () => {
  const jasypt = { encrypt: () => "AA==", decrypt: () => "text" };

  it("refuses YAML that is nested too deeply for the parser", () => {
    const text = `${"- ".repeat(20_000)}a\nb: c`;
    assertThrows(() => config.decryptYaml(text, jasypt), IllegalArgumentException);
  });

  it("ends a line of YAML at a carriage return alone", () => {
    assertEquals(config.encryptYaml("a: [&e\r DEC(3)]", jasypt), "a: [&e\r ENC(AA==)]");
    assertEquals(config.decryptYaml("a: ENC(AA==)\rb: c\r", jasypt), 'a: "text"\rb: c\r');
  });
});

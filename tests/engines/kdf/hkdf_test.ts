import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  DataLengthException,
  HKDFBytesGenerator,
  HKDFParameters,
  IllegalStateException,
  OutputLengthException,
  SHA256Digest,
  SHA3Digest,
} from "../../../mod.ts";
import { counting } from "../../support/hashing.ts";

// The answers were recorded from Bouncy Castle 1.86. These two are the first example of RFC 5869.
const PRK = "077709362c2e32df0ddc3f0dc47bba6390b6c73bb50f9c3122ec844ad7c2b3e5";
const OKM = "3cb25f25faacd57a90434f64d0362f2a2d2d0a90cf1a5a4c5db02d56ecc4c5bf34007208d5b887185865";
const ikm = new Uint8Array(22).fill(11);
const info = Uint8Array.fromHex("f0f1f2f3f4f5f6f7f8f9");

function start(
  parameters = new HKDFParameters(ikm, counting(13), info),
  digest = new SHA256Digest(),
) {
  const generator = new HKDFBytesGenerator(digest);
  generator.init(parameters);
  return generator;
}

function take(generator: HKDFBytesGenerator, length: number) {
  const output = new Uint8Array(length);
  assertEquals(generator.generateBytes(output, 0, length), length);
  return output.toHex();
}

describe("HKDFBytesGenerator", () => {
  it("gives the known answers, in pieces of any length", () => {
    const generator = start();
    assertEquals([0, 5, 27, 0, 10].map((length) => take(generator, length)).join(""), OKM);
    assertEquals(
      take(start(HKDFParameters.defaultParameters(counting(5)), new SHA3Digest(224)), 42),
      "303e1cbf29c35eddc10d75b9f3cfa26b75ae64e469f8ad2f1d2de1d2c73011a0a95cb665cf848117e53d",
    );
  });

  it("extracts and expands apart", () => {
    const generator = start();
    const prk = generator.extractPRK(counting(13), ikm);
    assertEquals(prk.toHex(), PRK);
    assertThrows(() => take(generator, 1), IllegalStateException, "call init");
    generator.init(HKDFParameters.skipExtractParameters(prk, info));
    assertEquals(take(generator, 42), OKM);
  });

  it("refuses destroyed parameters", () => {
    const parameters = HKDFParameters.defaultParameters(ikm);
    parameters.destroy();
    assertThrows(() => start(parameters), IllegalStateException, "destroyed");
  });

  it("stops at 255 blocks, and loses nothing to a refusal", () => {
    const generator = start();
    assertThrows(() => take(generator, 255 * 32 + 1), DataLengthException, "8160 at most");
    assertThrows(() => generator.generateBytes(new Uint8Array(4), 1, 4), OutputLengthException);
    assertEquals(take(generator, 255 * 32).slice(0, 84), OKM);
    assertThrows(() => take(generator, 1), DataLengthException);
  });
});

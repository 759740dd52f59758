// Frozen samples of the formats in docs/formats.md, under throwaway keys. Never make them anew: they
// stand for what users have stored. The device's formats have theirs in provider/hardware.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { decodeBase64, unseal } from "@merlon/merlon";
import { Folder } from "../cli/support.ts";

const sample = (name: string) =>
  Deno.readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url));
const plain = sample("plain.txt");

describe("stored data", () => {
  it("from seal opens", () => {
    assertEquals(
      unseal(
        decodeBase64(sample("secret.key")),
        sample("seal.bin"),
        new TextEncoder().encode("v1"),
      ),
      plain,
    );
  });

  const files = [
    ["streaming.bin", "secret.key", ""],
    ["recipient_v1.bin", "ml_kem.pem", ""],
    ["hpke_ml_kem.bin", "ml_kem.pem", " -t Kyber"],
    ["hpke_kyber.bin", "kyber.pem", " -t Kyber"],
  ];
  for (const [file, key, options] of files) {
    it(`in ${file} opens with ${key}`, async () => {
      using folder = new Folder();
      folder.write("key", sample(key));
      assertEquals(
        (await folder.succeeds(`decrypt -k key${options}`, { input: sample(file) })).bytes,
        plain,
      );
    });
  }
});

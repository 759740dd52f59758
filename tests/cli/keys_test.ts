import { assertEquals, assertFalse, assertMatch, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createHmac } from "node:crypto";
import { decodeSymmetricKey } from "../../cli/keys/symmetric.ts";
import { seededBytes } from "../support/data.ts";
import { savedForms } from "../support/saved_text.ts";
import { Folder, standardErrorOf } from "./support.ts";

const utf8 = (text) => new TextEncoder().encode(text);
const AES = { algorithm: "AES", sizes: [16, 24, 32] };
const HMAC = { algorithm: "HmacSHA256" };

async function warns(text, use, keyEncoding?) {
  const said = await standardErrorOf(() =>
    decodeSymmetricKey(utf8(text), { keyFile: "key", keyEncoding }, use)
  );
  return said.includes("--key-encoding text");
}

describe("a key that is text", () => {
  it("draws a warning where it also reads as base64", async () => {
    const cases = [
      ["ThisIsASecretKeyThisIsASecretKey\n", AES],
      ["abcdefghijklmnopqrstuvwxyz123456\r\n", AES],
      ["MYSUPERSECRETKEY1234567890123456\n", AES],
      ["x7Kq2ZpW9vBn4RtY8mLc3HdF6gJs1QaE", AES],
      ["Jefe\n", HMAC],
      ["my secret key 1234\n", HMAC],
      ["your-256-bit-secret-here\n", HMAC],
    ];
    for (const [text, use] of cases) assertEquals([text, await warns(text, use)], [text, true]);
    assertFalse(await warns("Jefe", HMAC, "base64"));
  });

  it("is never taken to be one that keygen wrote, even without padding", async () => {
    for (let seed = 1; seed <= 300; seed++) {
      for (const [size, use] of [[24, AES], [32, AES], [48, HMAC]]) {
        assertFalse(await warns(`${seededBytes(size, seed).toBase64()}\n`, use));
      }
    }
    assertFalse(await warns(seededBytes(32).toHex(), AES));
  });

  it("is one line in UTF-8 with --key-encoding text, however it was saved", async () => {
    for (const saved of Object.values(savedForms("Jéfe\n"))) {
      assertEquals(await decodeSymmetricKey(saved, { keyEncoding: "text" }, HMAC), utf8("Jéfe"));
    }
    using folder = new Folder();
    folder.write("key", "Jefe\n");
    const { text, error } = await folder.succeeds("mac -k key --key-encoding text", {
      input: "what",
    });
    assertEquals([text, error], [
      `${createHmac("sha256", "Jefe").update("what").digest("hex")}\n`,
      "",
    ]);
  });
});

describe("a key file that holds something else", () => {
  it("is named, with the flag that reads it", async () => {
    const pem = Deno.readFileSync(new URL("../fixtures/formats/ml_kem.pem", import.meta.url));
    const cases = [
      [seededBytes(32), "32 raw bytes. Pass --key-encoding raw"],
      [utf8("Bar12345Bar1234!"), "text if the characters"],
      [utf8("\n"), "it is empty"],
      [pem, "--recipient"],
    ];
    for (const [material, message] of cases) {
      await assertRejects(() => decodeSymmetricKey(material, {}, AES), Error, message);
    }
  });

  it("is refused beside a password that it does not need", async () => {
    const material = utf8(seededBytes(32).toBase64());
    const { message } = await assertRejects(() =>
      decodeSymmetricKey(material, { passwordEnv: "PW" }, AES)
    );
    assertMatch(message, /not both/);
  });
});

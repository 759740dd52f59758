import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { StreamingAead } from "@merlon/streaming-aead";
import { scryptSync } from "node:crypto";
import { openEnvelope } from "../../cli/formats/own.ts";
import { openPasswordEnvelope } from "../../cli/formats/password.ts";
import { join, seededBytes } from "../support/data.ts";
import { Folder } from "./support.ts";

const utf8 = (text) => new TextEncoder().encode(text);
const sample = (name) => Deno.readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url));
const header = (version, logN, r, p) =>
  join([utf8("MERLONPW"), Uint8Array.of(version, logN, r, p), seededBytes(16)]);

describe("a file under a password alone", () => {
  it("has the documented format", async () => {
    using folder = new Folder();
    const { bytes } = await folder.succeeds("encrypt --password-env PW --aad v1", {
      input: "hello",
      env: { PW: "pw" },
    });
    assertEquals(bytes.slice(0, 12), header(1, 17, 8, 1).slice(0, 12));
    const key = scryptSync("pw", bytes.slice(12, 28), 32, {
      N: 2 ** 17,
      r: 8,
      p: 1,
      maxmem: 2 ** 28,
    });
    const opener = new StreamingAead(key).decryptStream({
      aad: join([bytes.slice(0, 28), utf8("v1")]),
    });
    assertEquals(
      await new Response(new Blob([bytes.slice(28)]).stream().pipeThrough(opener)).text(),
      "hello",
    );
  });

  it("opens as it was frozen, however the password's accent is composed", async () => {
    using folder = new Folder();
    const options = { input: sample("password_v1.bin"), env: { PW: "correct ho\u0308rse" } };
    assertEquals(
      (await folder.succeeds("decrypt --password-env PW", options)).bytes,
      sample("plain.txt"),
    );
    const input = join([header(1, 4, 8, 1), options.input.slice(28)]);
    await folder.fails("decrypt --password-env PW -o out", 4, /the password or --aad is wrong/, {
      ...options,
      input,
    });
  });

  it("is refused before any work if its header is past the limit, unknown or short", () => {
    const cases = [
      [header(1, 21, 8, 1), "past the limit"],
      [header(1, 17, 8, 9), "past the limit"],
      [header(1, 255, 255, 255), "past the limit"],
      [header(1, 255, 0, 1), "unusable"],
      [header(2, 4, 8, 1), "version 2"],
      [header(1, 4, 8, 1).slice(0, 27), "cut short"],
    ];
    for (const [head, message] of cases) {
      assertThrows(() => openPasswordEnvelope(head, "pw"), Error, message);
    }
  });
});

describe("an input that the flags do not fit", () => {
  it("is named, with the flag that reads it", async () => {
    const key = { material: sample("secret.key") };
    const stream = sample("streaming.bin");
    const cases = [
      [new Uint8Array(0), key, "is empty"],
      [utf8(`${stream.toBase64()}\n`), key, "--input-encoding base64"],
      [utf8(stream.toHex()), key, "--input-encoding hex"],
      [utf8("Salted__12345678"), { password: "pw" }, "--openssl"],
      [utf8(btoa("Salted__12345678")), key, '"openssl enc -a"'],
      [utf8("a=ENC(hBwr0pE2InbZKm3xRlrezQ==)"), key, "merlon jasypt"],
      [sample("password_v1.bin"), key, "--password-env"],
      [sample("recipient_v1.bin"), { password: "pw" }, "the private key"],
      [stream, { password: "pw" }, "--key-file"],
      [stream.slice(1), key, "--transformation"],
    ];
    for (const [head, secret, message] of cases) {
      await assertRejects(() => openEnvelope(head, secret, {}), Error, message);
    }
  });
});

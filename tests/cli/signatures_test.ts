import { assertEquals, assertMatch, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createPrivateKey, createPublicKey, sign, verify } from "node:crypto";
import { decodeHalf } from "../../cli/keys/pairs.ts";
import { decodeSymmetricKey } from "../../cli/keys/symmetric.ts";
import { Folder } from "./support.ts";

// One P-256 key from OpenSSL 3.0.19 in three forms, and a store from keytool 17 with an AES key and two certificates.
const FILES = ["app.crt", "app.p12", "protected.pem", "mixed.jceks"];
const AES_KEY = "c8IsY4+BdHLo+8IL3vu9NEyyft6UP97GM/5uFI4+tD0=";
const FINGERPRINT = "242fa4b2690ace738180fdc89eb641a80645a1eb98c38ac778f5ea7a685ce1df";
const message = new TextEncoder().encode("hello");

function prepared() {
  const folder = new Folder();
  for (const name of FILES) {
    folder.write(name, Deno.readFileSync(new URL(`../fixtures/cli/${name}`, import.meta.url)));
  }
  folder.write("secret", "secret");
  folder.write("another", "another");
  folder.write("message", message);
  return folder;
}

describe("merlon sign and verify", () => {
  it("agree with the host, on a key that is exported from a store", async () => {
    using folder = prepared();
    await folder.succeeds("sign -k protected.pem --password-file secret message -o ours");
    assertEquals(
      verify("sha256", message, createPublicKey(folder.text("app.crt")), folder.read("ours")),
      true,
    );
    await folder.succeeds("keystore export app.p12 --password-file secret -o app.pem");
    const [key, chain] = folder.text("app.pem").split(/(?=-----BEGIN CERT)/);
    assertEquals(chain, folder.text("app.crt"));
    if (Deno.build.os !== "windows") assertEquals(folder.mode("app.pem"), 0o600);
    folder.write("theirs", sign("sha512", message, createPrivateKey(key)).toString("base64"));
    const line = "verify -a SHA512withECDSA -k app.crt --signature theirs";
    await folder.succeeds(`${line} --signature-encoding base64 message`);
    await folder.fails(`${line} --signature-encoding base64`, 4, /does not match/, {
      input: "other",
    });
    await folder.fails(`${line} message`, 4, /--signature-encoding base64/);
  });

  it("take the algorithm from a key that keygen made", async () => {
    using folder = prepared();
    await folder.succeeds("keygen -a Ed25519 -o key");
    const { bytes } = await folder.succeeds("sign -k key message");
    assertEquals(bytes, new Uint8Array(sign(null, message, createPrivateKey(folder.text("key")))));
  });
});

describe("key stores", () => {
  it("are listed, and never replaced by an export", async () => {
    using folder = prepared();
    const { text } = await folder.succeeds("keystore list mixed.jceks --password-file secret");
    assertMatch(
      text,
      new RegExp(`^aes +secret key .*\\none +certificate +[\\d-]+ +${FINGERPRINT} +CN=app$`, "m"),
    );
    await folder.fails(
      "keystore export app.p12 --password-file secret -o app.p12 -f",
      2,
      /it is the key store/,
    );
  });

  it("give the entry that the flags mean, or name the flag that is missing", async () => {
    using folder = prepared();
    const passwordFile = `${folder.path}/secret`;
    const keyPasswordFile = `${folder.path}/another`;
    const [certificate, p12, , mixed] = FILES.map(folder.read);
    const expected = (await decodeHalf("public", certificate, {})).getEncoded();
    const inBase64 = new TextEncoder().encode(p12.toBase64());
    for (const [store, alias] of [[p12], [inBase64], [mixed, "TWO"]]) {
      assertEquals(
        (await decodeHalf("public", store, { passwordFile, alias })).getEncoded(),
        expected,
      );
    }
    const secretKey = (options) => decodeSymmetricKey(mixed, options, { algorithm: "AES" });
    assertEquals((await secretKey({ passwordFile, keyPasswordFile })).toBase64(), AES_KEY);
    const refusals = [
      [() => secretKey({ passwordFile }), "--key-password-file"],
      [() => decodeHalf("public", mixed, { passwordFile }), '--alias with one of "'],
      [() => decodeHalf("private", mixed, { passwordFile }), "no private key"],
      [() => decodeHalf("private", p12, { passwordFile: keyPasswordFile }), "password"],
      [() => decodeHalf("public", certificate, { alias: "app" }), "in no key store"],
    ];
    for (const [action, text] of refusals) await assertRejects(action, Error, text);
  });
});

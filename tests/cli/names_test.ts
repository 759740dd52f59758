import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  pbkdf2Sync,
  privateDecrypt,
} from "node:crypto";
import { join, seededBytes } from "../support/data.ts";
import { Folder } from "./support.ts";

const key = seededBytes(32), iv = seededBytes(16, 2), plain = seededBytes(100, 3);

function prepared() {
  const folder = new Folder();
  folder.write("key", key.toHex());
  folder.write("plain", plain);
  return folder;
}

function hostCbc(secret) {
  const cipher = createCipheriv("aes-256-cbc", secret, iv);
  return join([cipher.update(plain), cipher.final()]);
}

describe("merlon with a JCE name", () => {
  it("gives the host's bytes for CBC, with a key or a password", async () => {
    using folder = prepared();
    assertEquals(
      (await folder.succeeds(`encrypt -k key -t AES/CBC/PKCS5Padding --iv ${iv.toHex()} plain`))
        .bytes,
      hostCbc(key),
    );
    const options = {
      input: hostCbc(pbkdf2Sync("pw", Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8), 10, 32, "sha256")),
      env: { PW: "pw" },
    };
    const line =
      `decrypt -t PBEWithHmacSHA256AndAES_256 --password-env PW --salt 0102030405060708 --iterations 10 --iv base64:${iv.toBase64()}`;
    assertEquals((await folder.succeeds(line, options)).bytes, plain);
  });

  it("prints the nonce that it draws, and authenticates associated data", async () => {
    using folder = prepared();
    const { bytes, error } = await folder.succeeds(
      "encrypt -k key -t AES/GCM/NoPadding --aad v1 plain",
    );
    const nonce = /--iv (\w{24})\n/.exec(error)[1],
      opener = createDecipheriv("aes-256-gcm", key, Uint8Array.fromHex(nonce));
    opener.setAAD(new TextEncoder().encode("v1")).setAuthTag(bytes.subarray(-16));
    assertEquals(join([opener.update(bytes.subarray(0, -16)), opener.final()]), plain);
    const refused = await folder.fails(
      `decrypt -k key -t AES/GCM/NoPadding --aad v2 --iv ${nonce}`,
      4,
      /Authentication/,
      { input: bytes },
    );
    assertEquals(refused.bytes.length, 0);
  });

  it("encrypts to a public key that it made", async () => {
    using folder = prepared();
    await folder.succeeds("keygen -a RSA -b 2048 -o rsa");
    const { bytes } = await folder.succeeds("encrypt -k rsa.pub -t RSA/ECB/OAEPPadding plain");
    assertEquals(new Uint8Array(privateDecrypt(folder.text("rsa"), bytes)), plain);
  });

  it("does not guess at an ambiguous key or a misspelt name", async () => {
    using folder = prepared();
    folder.write("key", key.toHex().slice(0, 32));
    await folder.fails("encrypt -k key -t AES plain", 3, /ambiguous.*--key-encoding/);
    await folder.fails("encrypt -k key -t AES/CBC/PKCS5Pading plain", 2, /did you mean/);
    const cipher = createCipheriv("aes-256-ecb", folder.read("key"), null);
    assertEquals(
      (await folder.succeeds("encrypt -k key --key-encoding raw -t AES plain")).bytes,
      join([cipher.update(plain), cipher.final()]),
    );
  });
});

describe("merlon mac", () => {
  it("computes and verifies", async () => {
    using folder = prepared();
    const expected = createHmac("sha256", key).update(plain).digest("hex"),
      line = "mac -k key --key-encoding hex";
    assertEquals((await folder.succeeds(`${line} plain`)).text, `${expected}\n`);
    await folder.succeeds(`${line} --verify ${expected} plain`);
    await folder.fails(`${line} --verify ${expected}`, 4, /does not match/, { input: "other" });
  });
});

describe("merlon list", () => {
  it("shows names with provider, grade and back end", async () => {
    using folder = new Folder();
    const { text } = await folder.succeeds("list");
    assertMatch(text, /^Cipher +RC6 +BC +legacy +wasm$/m);
    assertMatch(text, /^Cipher +AES\/GCM\/NoPadding +SunJCE +recommended +(native|wasm)$/m);
    await folder.fails("list enigma", 2, /No name/);
  });
});

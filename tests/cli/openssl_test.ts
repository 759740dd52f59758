import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { toArrayBuffer } from "@std/streams";
import { describe, it } from "@std/testing/bdd";
import { createDecipheriv, pbkdf2Sync } from "node:crypto";
import { prepareOpenSsl } from "../../cli/formats/openssl.ts";
import { openSslCipher } from "../../cli/formats/openssl_ciphers.ts";
import { join, seededBytes } from "../support/data.ts";
import { Folder, standardErrorOf } from "./support.ts";

const PASSWORD = "pässword";
const plain = new TextEncoder().encode("Stored by openssl enc.");
const whole = async (stream) => new Uint8Array(await toArrayBuffer(stream));

// Written by OpenSSL 3.0.19.
const RECORDED = [
  [
    "aes-256-cbc",
    { "pbkdf2": true },
    "U2FsdGVkX18GtZKLVc0XwG+1c+C6G8vsBJ7L4IoZiEpLcNs6ayH07sfI5oDVPcBO",
  ],
  ["aes256", {}, "U2FsdGVkX1+Rks00uwTN9ZEWqdZ8x5e9wofNz5EgyGzcIDUNIb+QeFMo+Mgcu9tv"],
  ["des3", { "digest": "md5" }, "U2FsdGVkX1/d3G0p3oQeluMqSc8RB+FORoo3SL7Qjj7MxDSlqojeFw=="],
  [
    "aes-128-ctr",
    { "iterations": 7, "digest": "sha512" },
    "U2FsdGVkX19E7XL8X8V2f+76DNfdFeMjP56ShMhnMSpW/D1wgWA=",
  ],
  ["camellia-192-cfb", { "iterations": 7 }, "U2FsdGVkX1830jYJTkfBdvBipaWaB0bDjuZ7RYs8uG46uEa3jRk="],
  ["des-ede", { "nosalt": true }, "G/QN0MxsChoj9IM57/IpQKd7isirlVPF"],
  ["bf-ofb", {}, "U2FsdGVkX199k5eOsxUNiGhS3cqxveQ1pZi1Jeg8nHsxXyE27xI="],
  ["rc2-40-cbc", {}, "U2FsdGVkX19uDgyrCUJYLAQ5E/jj/Ry0bkZIP226jrb1vhrEvBijxg=="],
  ["rc4", {}, "U2FsdGVkX1/97cH9x91XKl0ZNghYETHkXkEjYfSiTmBKDH0gTNg="],
  ["chacha20", {}, "U2FsdGVkX19PtcVOQN9yIqKAgP3zw4HGCDCt93ytc8wb+8gmqe8="],
];

describe("the files of openssl enc", () => {
  it("are read, and written again byte for byte under the same salt", async () => {
    using folder = new Folder();
    folder.write("password", PASSWORD);
    for (const [name, flags, base64] of RECORDED) {
      const file = Uint8Array.fromBase64(base64);
      const options = { ...flags, passwordFile: `${folder.path}/password` };
      const said = await standardErrorOf(async () => {
        const decrypt = await prepareOpenSsl(name, false, options);
        assertEquals(await whole(await decrypt(new Blob([file]).stream())), plain, name);
        const encrypt = await prepareOpenSsl(name, true, {
          ...options,
          salt: flags.nosalt ? undefined : file.slice(8, 16),
        });
        assertEquals(
          await whole(await encrypt(new Blob([plain]).stream())),
          file.slice(flags.nosalt ? 0 : 16),
          name,
        );
      });
      assertMatch(said, /not authenticated/);
    }
  });

  it("get a header, and in base64 the lines that openssl reads", async () => {
    using folder = new Folder();
    const input = seededBytes(100);
    const env = { PW: PASSWORD };
    const flags = "--openssl aes-256-cbc --password-env PW";
    const { text } = await folder.succeeds(`encrypt ${flags} --pbkdf2 --output-encoding base64`, {
      input,
      env,
    });
    assertMatch(text, /^U2FsdGVkX1.{54}\n.{64}\n.{44}\n$/);
    const file = Uint8Array.fromBase64(text);
    const derived = pbkdf2Sync(PASSWORD, file.slice(8, 16), 10_000, 48, "sha256");
    const opener = createDecipheriv("aes-256-cbc", derived.subarray(0, 32), derived.subarray(32));
    assertEquals(join([opener.update(file.slice(16)), opener.final()]), input);
    const wrong = await folder.attempt(`decrypt ${flags} -o out`, {
      input: Uint8Array.fromBase64(RECORDED[0][2]),
      env,
    });
    assertMatch(wrong.error, /--pbkdf2, --iterations or --digest/);
    assertEquals([wrong.code, folder.names()], [4, []]);
  });

  it("carry ChaCha20's counter into the nonce, as OpenSSL does", async () => {
    const iv = Uint8Array.fromHex("ffffffff" + "ff000000" + "00".repeat(8));
    const cipher = openSslCipher("chacha20").start(1, new Uint8Array(32), iv);
    const keystream = await whole(new Blob([new Uint8Array(72)]).stream().pipeThrough(cipher));
    assertEquals(keystream.slice(56).toHex(), "e21e6a8dc2f756591e64ffc9fb639980");
  });

  it("have no authenticated mode", () => {
    assertThrows(() => openSslCipher("aes-256-gcm"), Error, "such as aes-256-cbc");
  });
});

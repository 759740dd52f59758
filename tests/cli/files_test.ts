import { assertEquals, assertFalse, assertMatch } from "@std/assert";
import { toArrayBuffer } from "@std/streams";
import { describe, it } from "@std/testing/bdd";
import { KEM, KeyFactory, PKCS8EncodedKeySpec, StreamingAead } from "@merlon/merlon";
import { flipBit, seededBytes } from "../support/data.ts";
import { savedForms } from "../support/saved_text.ts";
import { Folder } from "./support.ts";

const key = seededBytes(32), plain = seededBytes(2_200_000, 2), posix = Deno.build.os !== "windows";
const through = async (bytes, stream) =>
  new Uint8Array(await toArrayBuffer(new Blob([bytes]).stream().pipeThrough(stream)));
const sealed = await through(plain, new StreamingAead(key).encryptStream());
const same = (a, b) => assertEquals(a.toBase64() === b.toBase64(), true, "the bytes differ");

function prepared() {
  const folder = new Folder();
  folder.write("key", key.toBase64());
  folder.write("plain", plain);
  folder.write("sealed", sealed);
  return folder;
}

describe("merlon encrypt and decrypt", () => {
  it("write and read the library's format, through files and pipes", async () => {
    using folder = prepared();
    await folder.succeeds("keygen -o new.key");
    const made = Uint8Array.fromBase64(folder.text("new.key").trim()),
      aad = new TextEncoder().encode("v1");
    const { error } = await folder.succeeds("encrypt -k new.key --aad v1 --workers 2 plain -o out");
    same(await through(folder.read("out"), new StreamingAead(made).decryptStream({ aad })), plain);
    same(
      (await folder.succeeds("decrypt --key-env KEY", { input: sealed, env: { KEY: key.toHex() } }))
        .bytes,
      plain,
    );
    assertEquals([error, made.length], ["", 32]);
    if (posix) assertEquals(folder.mode("new.key"), 0o600);
  });

  it("put a password's or a recipient's header before a large file, as in a pipe", async () => {
    using folder = prepared();
    const env = { PW: "sesame" };
    await folder.succeeds("keygen -a ML-KEM-768 -o alice");
    await folder.succeeds("encrypt --password-env PW --aad v1 plain -o out", { env });
    const input = folder.read("out");
    same(
      (await folder.succeeds("decrypt --password-env PW --aad v1", { env, input })).bytes,
      plain,
    );
    folder.write("piped", (await folder.succeeds("encrypt -r alice.pub", { input: plain })).bytes);
    await folder.succeeds("decrypt -k alice piped -o back");
    same(folder.read("back"), plain);
  });

  it("write text, and read it and the key as people save them", async () => {
    using folder = prepared();
    const { text } = await folder.succeeds("encrypt -k key plain --output-encoding base64");
    same(
      await through(Uint8Array.fromBase64(text.trim()), new StreamingAead(key).decryptStream()),
      plain,
    );
    const urlSafe = sealed.toBase64({ alphabet: "base64url", omitPadding: true }).replace(
      /.{76}/g,
      "$&\n",
    );
    for (
      const [encoding, saved, form] of [["base64", urlSafe, "UTF-16LE"], [
        "hex",
        sealed.toHex().toUpperCase(),
        "UTF-8 with a mark",
      ]]
    ) {
      folder.write("key", savedForms(key.toHex())[form]);
      folder.write("text", savedForms(saved)[form]);
      same(
        (await folder.succeeds(`decrypt -k key --input-encoding ${encoding} text`)).bytes,
        plain,
      );
    }
    await folder.fails("decrypt -k key --input-encoding hex -o out", 4, /not hex/, {
      input: "abcdxy",
    });
  });

  it("leave no partial plaintext and harm no file when decryption fails", async () => {
    using folder = prepared();
    folder.write("old", "precious");
    folder.write("late-damage", flipBit(sealed, sealed.length - 1));
    folder.write("other", seededBytes(32, 9).toBase64());
    await folder.fails("decrypt -k key late-damage -o old --force", 4, /./);
    await folder.fails("decrypt -k other sealed -o new", 4, /key/);
    await folder.fails("decrypt -k key sealed -o old", 5, /--force/);
    assertEquals(folder.text("old"), "precious");
    await folder.succeeds("decrypt -k key sealed -o sealed --force");
    same(folder.read("sealed"), plain);
  });

  it("remove the temporary file on a signal", { skip: !posix, ignore: !posix }, async () => {
    using folder = prepared();
    const before = folder.names();
    for (const [signal, code] of [["SIGINT", 130], ["SIGHUP", 129], ["SIGQUIT", 131]]) {
      const child = folder.spawn("decrypt -k key -o out");
      const writer = child.stdin.getWriter();
      await writer.write(sealed.subarray(0, 1_500_000));
      while (folder.names().length === before.length) {
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
      child.kill(signal);
      assertEquals([(await child.output()).code, folder.names()], [code, before]);
      await writer.close().catch(() => {});
    }
  });

  it(
    "remove the temporary file when the disk takes no more",
    { skip: !posix, ignore: !posix },
    async () => {
      using folder = prepared();
      const before = folder.names();
      const { code, error } = await folder.shell(
        "trap '' XFSZ; ulimit -f 1024; merlon decrypt -k key sealed -o out",
      );
      assertMatch(error, /^merlon: Cannot write "out"/);
      assertEquals([code, folder.names()], [5, before]);
    },
  );

  it("tell usage, key and file problems apart, and show no secret", async () => {
    using folder = prepared();
    folder.write("short", "c2VjcmV0cw==");
    await folder.fails("encrypt plain", 2, /--key-file/);
    await folder.fails("encrypt -k key --iv 00 plain", 2, /--iv needs --transformation/);
    await folder.fails("encrypt -k key missing -o out", 5, /no such file/);
    assertFalse(
      (await folder.fails("encrypt -k short plain", 3, /7 bytes as base64: use 32/)).error.includes(
        "c2Vj",
      ),
    );
    assertFalse(
      (await folder.fails("encrypt --key=hunter2 plain", 2, /unknown option/)).error.includes(
        "hunter2",
      ),
    );
    assertMatch((await folder.succeeds("--help")).text, /Examples:[^]*Exit codes:/);
  });
});

describe("merlon encrypt --recipient", () => {
  it("writes the documented format, which only the private key opens", async () => {
    using folder = prepared();
    await folder.succeeds("keygen -a ML-KEM-768 -o alice");
    await folder.succeeds("keygen -a ML-KEM-768 -o bob");
    await folder.succeeds("encrypt --recipient alice.pub plain -o out");
    const file = folder.read("out"), header = file.slice(0, 8 + 1088);
    assertEquals(header.slice(0, 8), new TextEncoder().encode("MERLON\x01\x02"));
    const privateKey = KeyFactory.getInstance("ML-KEM").generatePrivate(
      new PKCS8EncodedKeySpec(folder.read("alice")),
    );
    const secret = KEM.getInstance("ML-KEM").newDecapsulator(privateKey).decapsulate(
      header.slice(8),
    ).getEncoded();
    same(
      await through(
        file.subarray(header.length),
        new StreamingAead(secret).decryptStream({ aad: header }),
      ),
      plain,
    );
    same((await folder.succeeds("decrypt -k alice out")).bytes, plain);
    await folder.fails("decrypt -k bob out -o back", 4, /./);
    await folder.fails("decrypt -k alice.pub out -o back", 3, /public/);
    await folder.fails("decrypt -k alice -o back", 4, /version 0/, { input: flipBit(file, 6) });
    await folder.fails("decrypt -k alice -o back", 4, /cut short/, {
      input: file.subarray(0, 100),
    });
    if (posix) assertEquals(folder.mode("alice"), 0o600);
  });
});

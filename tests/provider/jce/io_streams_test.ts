import { assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createCipheriv, createHash } from "node:crypto";
import { PassThrough } from "node:stream";
import {
  AEADBadTagException,
  BadPaddingException,
  ByteArrayInputStream,
  ByteArrayOutputStream,
  Cipher,
  CipherInputStream,
  CipherOutputStream,
  CipherSpi,
  DigestInputStream,
  DigestOutputStream,
  GCMParameterSpec,
  IllegalArgumentException,
  IllegalBlockSizeException,
  IOException,
  IvParameterSpec,
  MessageDigest,
  Provider,
  SecretKeySpec,
} from "@merlon/merlon";
import { seededBytes } from "../../support/data.ts";

const key = seededBytes(16);
const iv = seededBytes(16, 2);
const message = seededBytes(40_001, 3);

function cipherFor(mode, opmode) {
  const gcm = mode === "GCM";
  const cipher = Cipher.getInstance(`AES/${mode}/${gcm ? "NoPadding" : "PKCS5Padding"}`);
  cipher.init(
    opmode,
    new SecretKeySpec(key, "AES"),
    gcm ? new GCMParameterSpec(128, iv) : new IvParameterSpec(iv),
  );
  return cipher;
}

function sealed(mode) {
  const host = createCipheriv(`aes-128-${mode.toLowerCase()}`, key, iv);
  return Uint8Array.from([
    ...host.update(message),
    ...host.final(),
    ...mode === "GCM" ? host.getAuthTag() : [],
  ]);
}

function damaged(mode) {
  const bytes = sealed(mode);
  bytes[bytes.length - 17] ^= 0x80;
  return bytes;
}

const REFUSALS = [
  ["GCM", damaged("GCM"), AEADBadTagException],
  ["GCM", new Uint8Array(0), AEADBadTagException],
  ["CBC", damaged("CBC"), BadPaddingException],
  ["CBC", sealed("CBC").subarray(1), IllegalBlockSizeException],
];

/** A sink that notes whether it was closed. */
class Sink extends ByteArrayOutputStream {
  closings = 0;
  close() {
    this.closings++;
  }
}

describe("the cipher streams", () => {
  it("give the host's bytes, in both directions", () => {
    for (const mode of ["CBC", "GCM"]) {
      for (const [opmode, from, to] of [[1, message, sealed(mode)], [2, sealed(mode), message]]) {
        const input = new CipherInputStream(
          new ByteArrayInputStream(from),
          cipherFor(mode, opmode),
        );
        assertEquals([input.read(), input.readAllBytes(), input.read()], [to[0], to.slice(1), -1]);
        const sink = new Sink();
        {
          using output = new CipherOutputStream(sink, cipherFor(mode, opmode));
          output.write(from[0]);
          output.write(from, 1, from.length - 1);
        }
        assertEquals([sink.toByteArray(), sink.closings], [to, 1]);
      }
    }
  });

  it("report a bad ending at that read and every later one", () => {
    for (const [mode, bytes, reason] of REFUSALS) {
      const input = new CipherInputStream(new ByteArrayInputStream(bytes), cipherFor(mode, 2));
      if (mode === "GCM") assertThrows(() => input.read(), IOException);
      assertInstanceOf(assertThrows(() => input.readAllBytes(), IOException).getCause(), reason);
      assertThrows(() => input.read(), IOException);
    }
  });

  it("report a bad ending at close, and still close the output", () => {
    for (const [mode, bytes, reason] of REFUSALS) {
      const sink = new Sink();
      const output = new CipherOutputStream(sink, cipherFor(mode, 2));
      output.write(bytes);
      assertInstanceOf(assertThrows(() => output.close(), IOException).getCause(), reason);
      output.close();
      assertEquals([sink.closings, sink.size() > 0], [1, mode === "CBC"]);
      assertThrows(() => output.write(0), IOException, "closed");
    }
  });

  it("put no tag on a message that a failed write left a gap in", () => {
    let writes = 0;
    const sink = {
      write() {
        if (++writes === 1) throw new IOException("The disk is full");
      },
    };
    const output = new CipherOutputStream(sink, cipherFor("GCM", 1));
    assertThrows(() => output.write(message), IOException, "full");
    assertThrows(() => output.close(), IOException, "full");
    assertEquals(writes, 1);
  });

  it("may be closed early, unless unverified bytes were read", () => {
    const cipher = cipherFor("CBC", 2);
    const input = new CipherInputStream(new ByteArrayInputStream(sealed("CBC")), cipher);
    assertEquals(input.readNBytes(3), message.slice(0, 3));
    input.close();
    assertThrows(() => input.read(), IOException, "closed");
    assertEquals(cipher.doFinal(sealed("CBC")), message);
    new CipherInputStream(new ByteArrayInputStream(sealed("GCM")), cipherFor("GCM", 2)).close();

    class Hasty extends CipherSpi {
      engineInit() {}
      engineUpdate = (bytes) => bytes.slice();
      engineDoFinal() {
        throw new AEADBadTagException("No tag");
      }
    }
    const rows = () => [{ type: "Cipher", algorithm: "Hasty", create: () => new Hasty() }];
    const hasty = Cipher.getInstance("Hasty", new Provider("Mine", "1", "", rows));
    hasty.init(2, new SecretKeySpec(key, "Hasty"));
    const unverified = new CipherInputStream(new ByteArrayInputStream(message), hasty);
    unverified.read();
    assertThrows(() => unverified.close(), IOException, "No tag");
  });

  it("refuse what is no synchronous stream", () => {
    const cipher = cipherFor("CBC", 1);
    for (const wrong of [message, null, new PassThrough(), new ReadableStream()]) {
      assertThrows(() => new CipherInputStream(wrong, cipher), IllegalArgumentException);
      assertThrows(() => new CipherOutputStream(wrong, cipher), IllegalArgumentException);
    }
    for (const count of [0, null, Promise.resolve(1), 1e6]) {
      assertThrows(
        () => new CipherInputStream({ read: () => count }, cipher).read(),
        IOException,
        "-1",
      );
    }
  });
});

describe("the digest streams", () => {
  const expected = createHash("sha256").update(message.subarray(10)).digest("hex");

  it("hash what is read, but not what is skipped or read while off", () => {
    const input = new DigestInputStream(
      new ByteArrayInputStream(message),
      MessageDigest.getInstance("SHA-256"),
    );
    input.on(false);
    input.readNBytes(4);
    input.on(true);
    input.skip(6n);
    assertEquals([input.available(), input.readAllBytes()], [
      message.length - 10,
      message.slice(10),
    ]);
    assertEquals(input.getMessageDigest().digest().toHex(), expected);
  });

  it("hash what is written while on", () => {
    const sink = new Sink();
    const output = new DigestOutputStream(sink, MessageDigest.getInstance("MD5"));
    output.setMessageDigest(MessageDigest.getInstance("SHA-256"));
    output.on(false);
    output.write(message, 0, 10);
    output.on(true);
    output.write(message, 10);
    output.close();
    assertEquals([sink.toByteArray(), sink.closings], [message, 1]);
    assertEquals(output.getMessageDigest().digest().toHex(), expected);
  });
});

// The copies, wipes and limits that docs/security.md promises, where no output shows them.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fixedCipher, StreamMessageCipher } from "@merlon/symmetric";
import {
  Cipher,
  InvalidAlgorithmParameterException,
  Mac,
  PBE,
  PBEKeySpec,
  PBEParameterSpec,
  RC4Engine,
  SecretKeyFactory,
  SimulatedDevice,
} from "../../../mod.ts";
import { PasswordKey } from "../../../provider/symmetric/pbe/key.ts";

const isZero = (bytes) => bytes.every((byte) => byte === 0);

/** A user's own key, which remembers each copy that it gave out. */
function watchedKey(algorithm) {
  const copies = [];
  return {
    copies,
    getAlgorithm: () => algorithm,
    getFormat: () => "RAW",
    getEncoded: () => copies[copies.push(new Uint8Array(16).fill(0x41)) - 1],
  };
}

describe("secrets in memory", () => {
  it("are wiped from each copy that init takes of a key or a password", () => {
    const salt = new PBEParameterSpec(new Uint8Array(8), 1);
    const uses = {
      AES: (key) => Cipher.getInstance("AES").init(Cipher.ENCRYPT_MODE, key),
      HmacSHA256: (key) => Mac.getInstance("HmacSHA256").init(key),
      PKCS12: (key) =>
        Cipher.getInstance("PBEWithSHAAndIDEA-CBC").init(Cipher.ENCRYPT_MODE, key, salt),
    };
    for (const [algorithm, use] of Object.entries(uses)) {
      const key = watchedKey(algorithm);
      use(key);
      assert(key.copies.length > 0 && key.copies.every(isZero), algorithm);
    }
  });

  it("are wiped from a password's key by destroy", () => {
    const encoded = Uint8Array.of(1, 2, 3);
    new PasswordKey({ factory: "PBE", spec: new PBEKeySpec("a"), encoded }).destroy();
    assert(isZero(encoded));
  });

  it("are wiped from the engine when its service is destroyed", () => {
    const engine = new RC4Engine();
    const spi = fixedCipher(["RC4"], {
      keying: { name: "RC4", grade: "broken", keySizes: [16] },
      blockSize: 0,
      create: () => new StreamMessageCipher(engine),
    }).create();
    spi.engineInit(Cipher.ENCRYPT_MODE, watchedKey("RC4"), null);
    assertEquals(engine.processBytes(new Uint8Array(1)).length, 1);
    spi.engineDestroy();
    assertThrows(() => engine.processBytes(new Uint8Array(1)), Error, "not initialised");
  });

  it("are the device's own copy of a master key, signed or not", () => {
    const masterKey = new Uint8Array(32).fill(0xff);
    const device = new SimulatedDevice({ masterKey });
    masterKey.fill(0);
    const token = new Int8Array(device.generateKey("AES").getEncoded());
    const standby = new SimulatedDevice({ masterKey: new Int8Array(32).fill(-1) });
    assertEquals(standby.rewrapToken(token).getAlgorithm(), "AES");
  });
});

it("the limit on iterations holds for a user's own PBE class", () => {
  class Own extends PBE {
    initCipher() {}
  }
  const key = SecretKeyFactory.getInstance("PBE").generateSecret(new PBEKeySpec("a"));
  const spec = new PBEParameterSpec(new Uint8Array(8), 2 ** 31 - 1);
  assertThrows(
    () => new Own("RC4").engineInit(Cipher.ENCRYPT_MODE, key, spec),
    InvalidAlgorithmParameterException,
    "limit",
  );
});

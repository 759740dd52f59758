import { assert, assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AEADBadTagException,
  Cipher,
  DeviceException,
  GCMParameterSpec,
  HardwareProvider,
  IllegalArgumentException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
  KeyGenerator,
  KeyPairGenerator,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  SecretKeySpec,
  SimulatedDevice,
} from "../../../mod.ts";
import { flipBit, join, seededBytes, seededRandom } from "../../support/data.ts";
import {
  DECRYPT_MODE,
  ENCRYPT_MODE,
  keyFor,
  SECRET_KEY,
  specFor,
  started,
  UNWRAP_MODE,
  WRAP_MODE,
} from "./support.ts";

const device = new SimulatedDevice(), provider = new HardwareProvider(device);
const CBC = "AES/CBC/PKCS5Padding", GCM = "AES/GCM/NoPadding", MESSAGE = seededBytes(96, 3);

/** The formats that IBM's pages allow in each mode: R for RAW, L for CKDSLabel, T for ICSFToken. */
const DES_MODES = { ECB: "RL", CBC: "RLT", PCBC: "R", CFB: "RL", OFB: "R" };
const DES_ALL = { ...DES_MODES, CFB8: "R", CFB32: "R", CFB64: "R", OFB8: "R", OFB64: "R" };
const ALLOWED = {
  AES: { ECB: "RLT", CBC: "RLT", CFB: "RL", CFB8: "RL", CFB128: "RL", OFB: "RL", GCM: "RL" },
  DES: DES_ALL,
  DESede: DES_ALL,
};

function operationsIn(action: () => unknown) {
  const before = device.stats().operations;
  action();
  return device.stats().operations - before;
}

describe("HardwareProvider's key kinds and modes", () => {
  for (const [algorithm, modes] of Object.entries(ALLOWED)) {
    const R = keyFor(algorithm);
    const kinds = { R, L: device.storeKey(algorithm, R), T: device.importKey(R) };
    for (const [mode, allowed] of Object.entries(modes)) {
      it(`${algorithm}/${mode} takes ${allowed}, and agrees with software`, () => {
        for (const padding of mode === "GCM" ? ["NoPadding"] : ["NoPadding", "PKCS5Padding"]) {
          const name = `${algorithm}/${mode}/${padding}`;
          const sealed = started(name, "SunJCE", ENCRYPT_MODE).doFinal(MESSAGE);
          for (const [kind, key] of Object.entries(kinds)) {
            if (!allowed.includes(kind)) {
              for (const opmode of [1, 2, 3, 4]) {
                assertThrows(() => started(name, provider, opmode, key), InvalidKeyException);
              }
              continue;
            }
            const cipher = started(name, provider, ENCRYPT_MODE, key);
            const used = operationsIn(() => assertEquals(cipher.doFinal(MESSAGE), sealed));
            assertEquals(used, +(algorithm === "AES" || mode === "CBC" || kind !== "R"));
            assertEquals(started(name, provider, DECRYPT_MODE, key).doFinal(sealed), MESSAGE);
          }
        }
      });
    }
  }

  it("reads bare AES as CBC and bare DES as ECB", () => {
    for (const full of [CBC, "DES/ECB/PKCS5Padding", "DESede/ECB/PKCS5Padding"]) {
      const cipher = started(full.split("/")[0], provider, 1, keyFor(full), specFor(full));
      assertEquals(cipher.doFinal(MESSAGE), started(full, "SunJCE", 1).doFinal(MESSAGE));
    }
  });

  it("has no other mode or padding", () => {
    for (const mode of ["AES/CTR", "AES/PCBC", "AES/OFB8", "AES/CFBn", "DES/GCM", "DES/CFB72"]) {
      assertThrows(
        () => Cipher.getInstance(`${mode}/NoPadding`, provider),
        NoSuchAlgorithmException,
      );
    }
    assertThrows(
      () => Cipher.getInstance("AES/CBC/ISO10126Padding", provider),
      NoSuchPaddingException,
    );
  });

  it("takes two-key triple DES, and no key of another algorithm", () => {
    const name = "DESede/CBC/NoPadding", key = new SecretKeySpec(seededBytes(16), "DESede");
    assertEquals(
      started(name, provider, ENCRYPT_MODE, device.importKey(key)).doFinal(MESSAGE),
      started(name, "BC", ENCRYPT_MODE, key).doFinal(MESSAGE),
    );
    for (const aes of [CBC, GCM]) {
      assertThrows(() => started(aes, provider, 1, device.getKey("DESede")), InvalidKeyException);
    }
  });
});

describe("HardwareProvider", () => {
  it("sends DES-CBC to the device by its threshold, and a token always", () => {
    const name = "DES/CBC/PKCS5Padding", token = device.importKey(keyFor(name));
    const cases = [[60, 60, 0], [60, 61, 1], [0, 0, 1], [-1, 96, 0], [undefined, 61, 1]] as const;
    for (const [desHardwareThreshold, length, used] of cases) {
      const own = new HardwareProvider(device, { desHardwareThreshold });
      const [clear, secure] = [undefined, token].map((key) => started(name, own, 1, key));
      assertEquals(operationsIn(() => clear.doFinal(MESSAGE, 0, length)), used);
      assertEquals(operationsIn(() => secure.doFinal(MESSAGE, 0, length)), 1);
    }
    assertThrows(
      () => new HardwareProvider(device, { desHardwareThreshold: -2 }),
      IllegalArgumentException,
    );
    assertThrows(() => new HardwareProvider({} as never), IllegalArgumentException);
  });

  it("leaves a message as it was after a fault", () => {
    const cipher = started(CBC, provider, ENCRYPT_MODE), head = cipher.update(MESSAGE, 0, 21);
    device.setOnline(false);
    assertThrows(() => cipher.update(MESSAGE, 21, 5), DeviceException, "return code 12");
    assertThrows(() => cipher.doFinal(), DeviceException);
    device.setOnline(true);
    const whole = join([head, cipher.doFinal(MESSAGE, 21, 75)]);
    assertEquals(whole, started(CBC, "SunJCE", ENCRYPT_MODE).doFinal(MESSAGE));
  });

  it("has no update, no wrapping and no empty input in GCM", () => {
    const cipher = started(GCM, provider, ENCRYPT_MODE), none = new Uint8Array(0);
    assertThrows(() => cipher.update(MESSAGE), IllegalStateException);
    assertThrows(() => cipher.update(MESSAGE, 0, 1, new Uint8Array(99)), IllegalStateException);
    assertThrows(() => started(GCM, provider, WRAP_MODE).wrap(keyFor(GCM)), IllegalStateException);
    const unwrapper = started(GCM, provider, UNWRAP_MODE);
    assertThrows(() => unwrapper.unwrap(MESSAGE, "AES", SECRET_KEY), IllegalStateException);
    assertThrows(() => cipher.updateAAD(none), IllegalArgumentException);
    assertThrows(() => cipher.doFinal(), IllegalArgumentException);
    assertThrows(() => started(CBC, provider, 1).updateAAD(MESSAGE), IllegalStateException);

    cipher.updateAAD(MESSAGE);
    const tag = cipher.doFinal(), opener = started(GCM, provider, DECRYPT_MODE);
    assertThrows(() => opener.doFinal(tag, 0, 15), IllegalArgumentException);
    opener.updateAAD(MESSAGE);
    assertThrows(() => opener.doFinal(flipBit(tag, 0)), AEADBadTagException);
    opener.updateAAD(MESSAGE);
    assertEquals(opener.doFinal(tag), none);
    assertThrows(
      () => cipher.init(ENCRYPT_MODE, device.getKey("AES"), specFor(GCM)),
      InvalidAlgorithmParameterException,
      "nonce",
    );
  });

  it("takes GCM tags of 4, 8 and 12 to 16 bytes", () => {
    for (let bits = 0; bits <= 136; bits += 4) {
      const spec = new GCMParameterSpec(bits, seededBytes(12));
      const [hardware, bc] = [provider, "BC"].map((own) => () =>
        started(GCM, own, ENCRYPT_MODE, undefined, spec)
      );
      const cipher = hardware();
      if ([4, 8, 12, 13, 14, 15, 16].includes(bits / 8)) {
        assertEquals(cipher.doFinal(MESSAGE), bc().doFinal(MESSAGE));
      } else {
        const { cause } = assertThrows(() => cipher.doFinal(MESSAGE), IllegalArgumentException);
        assertEquals((cause as DeviceException).reasonCode, 11000);
      }
    }
  });

  it("draws a GCM nonce, but then tells no output size", () => {
    const cipher = started(GCM, provider, ENCRYPT_MODE, undefined, null);
    assertThrows(() => cipher.getOutputSize(1), IllegalStateException);
    const opener = started(GCM, "SunJCE", DECRYPT_MODE, undefined, cipher.getParameters());
    assertEquals(opener.doFinal(cipher.doFinal(MESSAGE)), MESSAGE);
  });

  it("wraps only RAW secret keys", () => {
    const token = device.importKey(keyFor(CBC)), secret = keyFor("DESede");
    const wrapper = started(CBC, provider, WRAP_MODE, token), wrapped = wrapper.wrap(secret);
    assertEquals(wrapped, started(CBC, "SunJCE", WRAP_MODE).wrap(secret));
    const unwrapper = started(CBC, provider, UNWRAP_MODE, token);
    assert(secret.equals(unwrapper.unwrap(wrapped, "DESede", SECRET_KEY)));

    const pair = KeyPairGenerator.getInstance("ML-KEM").generateKeyPair();
    for (const key of [token, device.getKey("AES"), pair.getPublic(), pair.getPrivate()]) {
      assertThrows(() => wrapper.wrap(key), InvalidKeyException, "RAW");
    }
    for (const type of [Cipher.PUBLIC_KEY, Cipher.PRIVATE_KEY]) {
      assertThrows(() => unwrapper.unwrap(wrapped, "RSA", type), InvalidKeyException, "SECRET_KEY");
    }
  });

  it("runs the Kyber cipher on the device", () => {
    const pair = KeyPairGenerator.getInstance("Kyber").generateKeyPair();
    const sealer = started("Kyber/NONE/ZeroPadding", provider, 1, pair.getPublic(), null);
    const opener = started("Kyber", "BC", DECRYPT_MODE, pair.getPrivate(), null);
    assertEquals(
      operationsIn(() => assertEquals(opener.doFinal(sealer.doFinal(MESSAGE)), MESSAGE)),
      1,
    );
    assertThrows(() => started("Kyber", provider, 1, keyFor(CBC), null), InvalidKeyException);
  });

  it("generates tokens that no source of the caller's can predict", () => {
    for (const [algorithm, bits, size] of [["AES", 192, 24], ["DES", 56, 8], ["DESede", 112, 24]]) {
      const [first, second] = [1, 1].map((seed) => {
        const generator = KeyGenerator.getInstance(algorithm as string, provider);
        generator.init(bits as number, seededRandom(seed));
        assertThrows(() => generator.init(100), InvalidParameterException);
        const key = generator.generateKey();
        assertEquals([key.getFormat(), key.getEncoded().length - 42], ["ICSFToken", size]);
        return started(`${algorithm}/CBC/NoPadding`, provider, 1, key).doFinal(MESSAGE);
      });
      assertNotEquals(first, second);
    }
  });
});

import { inspect } from "node:util";
import { assert, assertEquals, assertFalse, assertInstanceOf, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AEADBadTagException,
  BadPaddingException,
  Cipher,
  DeviceException,
  FailoverException,
  HybridProvider,
  IllegalArgumentException,
  IllegalBlockSizeException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  KeyGenerator,
  KeyPairGenerator,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  PBEKeySpec,
  PBEParameterSpec,
  SecretKeyFactory,
  Security,
  ShortBufferException,
} from "../../../mod.ts";
import { flipBit, hex, join, seededBytes } from "../../support/data.ts";
import {
  DECRYPT_MODE,
  ENCRYPT_MODE,
  Fragile,
  keyFor,
  rig,
  SECRET_KEY,
  specFor,
  started,
  UNWRAP_MODE,
  WRAP_MODE,
} from "./support.ts";

const CBC = "AES/CBC/PKCS5Padding", GCM = "AES/GCM/NoPadding", MESSAGE = seededBytes(200, 3);
const software = (name: string) => started(name, "SunJCE", ENCRYPT_MODE).doFinal(MESSAGE);

describe("HybridProvider", () => {
  it("tells of each failover, and returns to the device", () => {
    using lab = rig();
    const { device, events } = lab, cipher = started(CBC, undefined, ENCRYPT_MODE);
    assertEquals(cipher.getProvider().getName(), "Hybrid");
    const operations = [true, false, false, true, true].map((online) => {
      device.setOnline(online);
      assertEquals(cipher.doFinal(MESSAGE), software(CBC));
      return device.stats().operations;
    });
    assertEquals([operations, events.length], [[1, 1, 1, 2, 3], 2]);
    const { cause, ...event } = events[0];
    assertInstanceOf(cause, DeviceException);
    assertEquals(event, {
      type: "Cipher",
      algorithm: CBC,
      from: "SimulatedCCA",
      to: "SunJCE",
      reason: "failed",
    });
  });

  it("moves on when the device lacks an algorithm, a key or an operation", () => {
    using lab = rig();
    const ctr = "AES/CTR/NoPadding";
    assertEquals(started(ctr, "Hybrid", ENCRYPT_MODE).doFinal(MESSAGE), software(ctr));
    assertEquals(lab.events, []);
    const odd = keyFor("RC6"), cipher = started(GCM, "Hybrid", ENCRYPT_MODE);
    assertEquals(
      started(CBC, "Hybrid", 1, odd).doFinal(MESSAGE),
      started(CBC, "BC", 1, odd).doFinal(MESSAGE),
    );
    assertEquals(join([cipher.update(MESSAGE), cipher.doFinal()]), software(GCM));
    assertEquals(lab.events.map(({ from, to, reason }) => [from, to, reason].join()), [
      "SimulatedCCA,BC,refused",
      "SunJCE,BC,refused",
      "SimulatedCCA,SunJCE,refused",
    ]);
    assertThrows(() => Cipher.getInstance("Kybr", "Hybrid"), NoSuchAlgorithmException, '"Kyber"');
    assertThrows(() => Cipher.getInstance("AES/CBC/None", "Hybrid"), NoSuchPaddingException);
  });

  it("keeps the device's meaning of bare AES, a drawn IV, and a key that was destroyed", () => {
    using lab = rig();
    for (const [name, full] of [["AES", CBC], [GCM, GCM]]) {
      lab.device.setOnline(true);
      const key = keyFor(name), cipher = started(name, "Hybrid", ENCRYPT_MODE, key, null);
      const opener = started(full, "SunJCE", DECRYPT_MODE, key, cipher.getParameters());
      key.destroy();
      lab.device.setOnline(false);
      assertEquals(opener.doFinal(cipher.doFinal(MESSAGE)), MESSAGE);
      assertEquals(cipher.getIV(), opener.getIV());
    }
  });

  it("never retries a bad tag, bad padding, a bad length or a bad wrapped key", () => {
    const [cbc, gcm] = [CBC, GCM].map((name) => new Fragile(name, "BC"));
    for (
      const [name, spy, Bad] of [[CBC, cbc, BadPaddingException], [
        GCM,
        gcm,
        AEADBadTagException,
      ]] as const
    ) {
      using lab = rig(undefined, spy);
      const sealed = software(name), cipher = started(name, "Hybrid", DECRYPT_MODE);
      const damaged = flipBit(sealed, sealed.length - 17);
      assertThrows(() => cipher.doFinal(damaged), Bad);
      assertEquals(cipher.doFinal(sealed), MESSAGE);
      if (name === CBC) {
        assertThrows(() => cipher.doFinal(sealed, 0, 17), IllegalBlockSizeException);
        const unwrapper = started(name, "Hybrid", UNWRAP_MODE);
        assertThrows(() => unwrapper.unwrap(damaged, "AES", SECRET_KEY), InvalidKeyException);
      }
      assertEquals([spy.keys, lab.events], [[], []]);
    }
  });

  it("shows software no device key, and goes on once the device is back", () => {
    const spy = new Fragile(CBC, "BC");
    using lab = rig(undefined, spy);
    const { device } = lab, clear = keyFor(CBC);
    for (const key of [device.importKey(clear), device.storeKey("K", clear)]) {
      const cipher = started(CBC, "Hybrid", ENCRYPT_MODE, key),
        head = cipher.update(MESSAGE, 0, 150);
      device.setOnline(false);
      const error = assertThrows(() => cipher.doFinal(MESSAGE, 150, 50), FailoverException);
      assertInstanceOf(error.cause, DeviceException);
      assertEquals(error.causes, [error.cause]);
      assertFalse(inspect(error, { depth: 9 }).includes("Uint8Array"));
      assertThrows(() => started(CBC, "Hybrid", ENCRYPT_MODE, key), FailoverException);
      device.setOnline(true);
      assertEquals(join([head, cipher.doFinal(MESSAGE, 150, 50)]), software(CBC));

      assertThrows(() => started("AES/CTR/NoPadding", "Hybrid", 1, key), InvalidKeyException);
      for (const name of [CBC, "AES/CTR/NoPadding"]) {
        assertThrows(() => started(name, "Hybrid", WRAP_MODE).wrap(key), InvalidKeyException);
      }
      const factory = SecretKeyFactory.getInstance("DES", "Hybrid");
      assertThrows(() => factory.translateKey(key), InvalidKeyException, "software");
    }
    assertThrows(() => started(GCM, "Hybrid", 1, device.importKey(clear)), InvalidKeyException);
    const stored = started(GCM, "Hybrid", ENCRYPT_MODE, device.getKey("K"));
    assertThrows(() => stored.update(MESSAGE), IllegalStateException);
    assertEquals([spy.keys, lab.events], [[], []]);
  });

  it("refuses a repeated GCM nonce, whoever served it first", () => {
    const name = "RC6/GCM/NoPadding", fragile = new Fragile(name, "BC");
    using lab = rig(undefined, fragile);
    const label = lab.device.storeKey("K", keyFor(GCM));
    for (const [own, first] of [[GCM, keyFor(GCM)], [GCM, label], [name, keyFor(name)]] as const) {
      for (const [before, after] of [[true, true], [true, false], [false, true], [false, false]]) {
        const setUp = (up: boolean) => (lab.device.setOnline(up), fragile.broken = !up);
        setUp(before || first === label);
        const cipher = started(own, undefined, ENCRYPT_MODE, first);
        cipher.doFinal(MESSAGE);
        setUp(after);
        assertThrows(() => cipher.doFinal(MESSAGE), IllegalStateException, "nonce");
        const repeat = () => cipher.init(ENCRYPT_MODE, keyFor(own), specFor(own));
        assertThrows(repeat, InvalidAlgorithmParameterException, "nonce");
        cipher.init(ENCRYPT_MODE, keyFor(own), specFor(own, 9));
        assertEquals(cipher.doFinal(MESSAGE).length, 216);
      }
    }
  });

  it("wraps, unwraps and runs Kyber through an outage", () => {
    using lab = rig();
    const secret = keyFor("DES"), pair = KeyPairGenerator.getInstance("Kyber").generateKeyPair();
    const sealer = started("Kyber", "Hybrid", ENCRYPT_MODE, pair.getPublic(), null);
    sealer.update(MESSAGE);
    const wrappedPublic = started(CBC, "Hybrid", WRAP_MODE).wrap(pair.getPublic());
    assertEquals(wrappedPublic, started(CBC, "SunJCE", WRAP_MODE).wrap(pair.getPublic()));
    lab.device.setOnline(false);
    const wrapped = started(CBC, "Hybrid", WRAP_MODE).wrap(secret);
    assertEquals(wrapped, started(CBC, "SunJCE", WRAP_MODE).wrap(secret));
    assert(secret.equals(started(CBC, "Hybrid", UNWRAP_MODE).unwrap(wrapped, "DES", SECRET_KEY)));
    const opener = started("Kyber", "Hybrid", DECRYPT_MODE, pair.getPrivate(), null);
    assertEquals(opener.doFinal(sealer.doFinal()), MESSAGE);
  });

  it("keeps to the policy", () => {
    using lab = rig();
    Security.setPolicy({ allowEcb: false, minimumGrade: "legacy" });
    for (const name of ["AES/ECB/NoPadding", "DESede", "DES/CBC/NoPadding", "PBEwithMD2andRC2"]) {
      for (const provider of ["Hybrid", undefined]) {
        assertThrows(() => Cipher.getInstance(name, provider), NoSuchAlgorithmException, "policy");
      }
    }
    assertThrows(() => KeyGenerator.getInstance("DES"), NoSuchAlgorithmException, "policy");
    lab.device.setOnline(false);
    assertEquals(started("AES", "Hybrid", ENCRYPT_MODE).doFinal(MESSAGE), software(CBC));
  });

  it("never routes to a hybrid provider", () => {
    class Second extends HybridProvider {
      override getName = () => "Second";
    }
    using lab = rig(undefined, new Second());
    lab.device.setOnline(false);
    assertEquals(started(CBC, "Hybrid", ENCRYPT_MODE).doFinal(MESSAGE), software(CBC));
    assertEquals(lab.events.map(({ to }) => to), ["SunJCE"]);
    assert(Security.getAlgorithms("Cipher").has("KYBER"));
    assertThrows(() => new HybridProvider({ onFailover: 1 as never }), IllegalArgumentException);
  });

  it("generates a token or, during an outage, a clear key", () => {
    using lab = rig();
    const generator = KeyGenerator.getInstance("AES");
    generator.init(192);
    assertEquals(generator.generateKey().getFormat(), "ICSFToken");
    lab.device.setOnline(false);
    const key = generator.generateKey();
    assertEquals([key.getFormat(), key.getEncoded().length], ["RAW", 24]);
    assertEquals(lab.events.map(({ type }) => type), ["KeyGenerator"]);
  });

  it("delivers its output although the listener throws", async () => {
    using lab = rig();
    const reported = new Promise((resolve) =>
      addEventListener("error", (event) => (event.preventDefault(), resolve(event.error)), {
        once: true,
      })
    );
    const mistake = new Error("The log is full");
    const hybrid = new HybridProvider({
      onFailover() {
        throw mistake;
      },
    });
    lab.device.setOnline(false);
    assertEquals(started(CBC, hybrid, ENCRYPT_MODE).doFinal(MESSAGE), software(CBC));
    assertEquals(await reported, mistake);
  });
});

describe("The password-based facades", () => {
  // "attack at dawn" under the password "secret", the salt 0102030405060708 and 20 iterations,
  // recorded from Bouncy Castle 1.72.
  const ANSWERS = {
    PBEwithMD2andRC2: "03bf3f55b350672bb507822ddd5d7423",
    PBEwithSHA1andTripleDES: "b833a8ee4c4252facbbfd163bb2c8438",
    PBEwithSHAand3KeyTripleDES: "b833a8ee4c4252facbbfd163bb2c8438",
  };
  const text = new TextEncoder().encode("attack at dawn");
  const spec = new PBEParameterSpec(hex("0102030405060708"), 20);

  for (const [name, answer] of Object.entries(ANSWERS)) {
    it(`${name} has every method`, () => {
      using _ = rig();
      const factory = SecretKeyFactory.getInstance(name, "Hybrid");
      const key = factory.generateSecret(new PBEKeySpec("secret"));
      const cipher = started(name, "Hybrid", ENCRYPT_MODE, key, spec), output = new Uint8Array(18);
      assertEquals([cipher.getBlockSize(), cipher.getOutputSize(14)], [8, 16]);
      assertEquals(cipher.getIV(), started(name, "BC", ENCRYPT_MODE, key, spec).getIV());
      assertEquals(join([cipher.update(text), cipher.doFinal()]), hex(answer));
      assertThrows(() => cipher.update(text, 0, 14, output, 11), ShortBufferException);
      assertEquals(cipher.update(text, 0, 14, output, 2), 8);
      assertThrows(() => cipher.doFinal(output, 11), ShortBufferException);
      assertEquals([cipher.doFinal(output, 10), output.slice(2)], [8, hex(answer)]);
      assertThrows(() => cipher.updateAAD(text), IllegalStateException);
      assertThrows(() => cipher.updateAAD(text, 0, 0), IllegalArgumentException);

      cipher.init(DECRYPT_MODE, key, cipher.getParameters());
      assertEquals([cipher.doFinal(hex(answer), 0, 16, output, 4), output.slice(4)], [14, text]);
      assertThrows(() => cipher.init(DECRYPT_MODE, key), InvalidKeyException);
      cipher.init(WRAP_MODE, key);
      const secret = keyFor("AES"), wrapped = cipher.wrap(secret);
      cipher.init(UNWRAP_MODE, key, cipher.getParameters());
      assert(secret.equals(cipher.unwrap(wrapped, "AES", SECRET_KEY)));

      const spelledOut = started(`${name}/CBC/PKCS5Padding`, "Hybrid", ENCRYPT_MODE, key, spec);
      assertEquals(spelledOut.doFinal(text), hex(answer));
      const instance = (rest: string) => () => Cipher.getInstance(`${name}/${rest}`, "Hybrid");
      assertThrows(instance("CFB/PKCS5Padding"), NoSuchAlgorithmException);
      assertThrows(instance("CBC/OAEPPadding"), NoSuchPaddingException);
    });
  }

  it("keep a drawn salt across a failover", () => {
    const name = "PBEwithSHA1andTripleDES", fragile = new Fragile(name, "BC");
    using _ = rig(undefined, fragile);
    const key = SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec("secret"));
    const cipher = started(name, "Hybrid", ENCRYPT_MODE, key, null);
    const opener = started(name, "BC", DECRYPT_MODE, key, cipher.getParameters());
    const head = cipher.update(MESSAGE);
    fragile.broken = true;
    assertEquals(opener.doFinal(join([head, cipher.doFinal()])), MESSAGE);
  });
});

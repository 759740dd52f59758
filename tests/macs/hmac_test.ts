import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createHmac } from "node:crypto";
import {
  HMac,
  IllegalArgumentException,
  IllegalStateException,
  KeyGenerator,
  KeyParameter,
  Mac,
  SecretKeySpec,
  SHA256Digest,
} from "../../mod.ts";
import { describeCondenser } from "../contracts/condenser.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { counting, fingerprint } from "../support/hashing.ts";

function keyed(key: Uint8Array) {
  const mac = new HMac(new SHA256Digest());
  mac.init(new KeyParameter(key));
  return mac;
}

const textHex = (text: string) => new TextEncoder().encode(text).toHex();

// RFC 4231, cases 1 and 6.
describeCondenser("HMac", {
  blockSize: 64,
  vectors: [{
    start: () => keyed(new Uint8Array(20).fill(0x0b)),
    message: textHex("Hi There"),
    result: "b0344c61d8db38535ca8afceaf0bf12b881dc200c9833da726e9376c2e32cff7",
  }, {
    start: () => keyed(new Uint8Array(131).fill(0xaa)),
    message: textHex("Test Using Larger Than Block-Size Key - Hash Key First"),
    result: "60e431591ee0b67f0d8a26aacbf5b77f8e0bc6213728c5140546040f0ee37f54",
  }],
});

// Under the keys `counting(1)` to `counting(200)`, from OpenJDK 17 and Bouncy Castle 1.72.
const KEY_LENGTHS = [
  ["HmacMD2", "8c35de7264b660949ac5785572ab2204"],
  ["HmacMD5", "2331c9634068badc3b816ff377aca617"],
  ["HmacSHA1", "c43340ae260f21eb60f8e460cd5d18a6"],
  ["HmacRIPEMD160", "476e655eadd68fc2988f4d1055ecd4c9"],
  ["HmacTiger", "80df2ecd0d4c435aeec21a8dceac65b7"],
  ["HmacSHA512/224", "038fad84c1326270b85f29f33656894b"],
  ["HmacSHA3-256", "caf3a4f754b4e2f8cead53d61d5d30c2"],
  ["HmacKeccak288", "4f201ad16c2d26ab796efcc1bd4431e2"],
];

describe("HMAC", () => {
  itOnEachBackend("takes keys of every length as Java does", () => {
    for (const [name, expected] of KEY_LENGTHS) {
      const mac = Mac.getInstance(name);
      const results = Array.from({ length: 200 }, (_, i) => {
        mac.init(new SecretKeySpec(counting(i + 1), name));
        return mac.doFinal(counting(3));
      });
      assertEquals(fingerprint(results, 32), expected, name);
    }
  });

  it("needs a digest and a key, and forgets the key when destroyed", () => {
    assertThrows(() => new HMac("SHA-256" as never), IllegalArgumentException, "pass a digest");
    assertThrows(() => new HMac(new SHA256Digest()).update(1), IllegalStateException);
    const mac = keyed(counting(8));
    mac.destroy();
    assertThrows(() => mac.doFinal(), IllegalStateException);
  });

  it("generates keys of each provider's default size", () => {
    const size = (name: string, provider: string) =>
      KeyGenerator.getInstance(name, provider).generateKey().getEncoded().length;
    assertEquals([size("HmacSHA1", "SunJCE"), size("HmacSHA384", "SunJCE")], [64, 48]);
    assertEquals([size("HMAC/SHA1", "BC"), size("1.3.6.1.5.5.8.1.3", "BC")], [20, 24]);
  });
});

describe("HMAC of a message in one call", () => {
  itOnEachBackend("is node:crypto's, also once the host takes over the inner hash", (best) => {
    const key = counting(32);
    const mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(key, "HmacSHA256"));
    for (const length of [0, 55, 56, 1023, 1024, 1000]) {
      const message = counting(length);
      const expected = createHmac("sha256", key).update(message).digest("hex");
      const rounds = length === 1000 && best === "native" ? 1001 : 1;
      for (let i = 0; i < rounds; i++) assertEquals(mac.doFinal(message).toHex(), expected);
    }
  });
});

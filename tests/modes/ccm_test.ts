import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { AESEngine } from "@merlon/aes";
import { CCMBlockCipher } from "@merlon/ccm";
import {
  AEADParameters,
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  ParametersWithIV,
} from "@merlon/core";
import { DESEngine } from "@merlon/des";
import { RC6Engine } from "@merlon/rc6";
import { describeAead } from "../contracts/aead.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { ramp } from "../support/ramp.ts";

// The examples of NIST SP 800-38C, appendix C, whose inputs all count upwards.
const counting = (first: number, length: number) =>
  new Uint8Array(length).map((_, i) => first + i).toHex();
const example = (nonce: number, aad: number, plain: number, sealed: string) => ({
  key: counting(0x40, 16),
  nonce: counting(0x10, nonce),
  aad: counting(0, aad),
  plain: counting(0x20, plain),
  sealed,
});

describeAead("AES/CCM", {
  create: () => CCMBlockCipher.newInstance(new AESEngine()),
  blockSize: 16,
  badNonceSizes: [6, 14],
  badTagBits: [16, 40, 144],
  vectors: [
    example(12, 20, 24, "e3b201a9f5b71a7a9b1ceaeccd97e70b6176aad9a4428aa5 484392fbc1b09951"),
    example(7, 8, 4, "7162015b 4dac255d"),
    example(8, 16, 16, "d2a1f0e051ea5f62081a7792073d593d 1fc64fbfaccd"),
    example(
      13,
      65536,
      32,
      "69915dad1e84c6376a68c2967e4dab615ae0fd1faec44cc484828529463ccf72 b4ac6bec93e8598e7f0dadbcea5b",
    ),
  ],
});

// The values below are from Bouncy Castle 1.72.
describe("CCM", () => {
  const key = new KeyParameter(ramp(16));

  it("has a 64-bit tag by default, and reports it as it was before encryption", () => {
    const cipher = new CCMBlockCipher(new AESEngine());
    cipher.init(true, new ParametersWithIV(key, ramp(12)));
    assertEquals(cipher.processPacket(ramp(4)).toHex(), "6c781efe5b30559c3a2346bf");
    assertEquals(cipher.getMac().toHex(), "455c880493c1b3de");
  });

  itOnEachBackend("runs on any engine with 16-byte blocks, and on no other", () => {
    const cipher = new CCMBlockCipher(new RC6Engine());
    cipher.init(true, new AEADParameters(key, 64, ramp(12), ramp(5)));
    assertEquals(
      cipher.processPacket(ramp(20)).toHex(),
      "06307c700897a60cb7b4f4602080f4ae199f64b7fb323e2cef6351e8",
    );
    assertThrows(
      () => new CCMBlockCipher(new DESEngine()),
      IllegalArgumentException,
      "8-byte block",
    );
  });

  it("takes the longest message that the length field holds, and no longer one", () => {
    const cipher = new CCMBlockCipher(new AESEngine());
    const longest = ramp(65535);
    cipher.init(true, new ParametersWithIV(key, ramp(13)));
    assertThrows(() => cipher.processPacket(ramp(65536)), IllegalStateException, "65535");
    const sealed = cipher.processPacket(longest);
    cipher.init(false, new ParametersWithIV(key, ramp(13)));
    assertEquals(cipher.processPacket(sealed), longest);
  });
});

import { assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AESEngine,
  BlowfishEngine,
  CMac,
  CMacWithIV,
  DSTU7624Engine,
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  ParametersWithIV,
  RijndaelEngine,
} from "@merlon/merlon";
import { describeCondenser } from "../contracts/condenser.ts";
import { counting, countingHex } from "../support/counting.ts";
import { hex } from "../support/data.ts";

const started = (create, parameters) => () => {
  const mac = create();
  mac.init(parameters);
  return mac;
};

// RFC 4493, section 4.
const start = started(
  () => new CMac(new AESEngine()),
  new KeyParameter(hex("2b7e151628aed2a6abf7158809cf4f3c")),
);
const text = "6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e5130c81c46a35ce411";
describeCondenser("CMac", {
  blockSize: 16,
  vectors: [
    { start, message: "", result: "bb1d6929e95937287fa37d129b756746" },
    { start, message: text.slice(0, 32), result: "070a16b46b4d4144f79bdd9dd04a287c" },
    { start, message: text, result: "dfa66747de9ae63030ca32611497c827" },
  ],
});

// Recorded from Bouncy Castle 1.72.
const key = new KeyParameter(counting(32));
const rijndael = (bits) => started(() => new CMac(new RijndaelEngine(bits), 96), key);
describeCondenser("CMac with an IV, and at the other block sizes", {
  blockSize: 16,
  vectors: [
    [
      started(() => new CMacWithIV(new AESEngine()), new ParametersWithIV(key, counting(16))),
      "fc7a59a2fc6d38e0643800c474877130",
    ],
    [started(() => new CMac(new BlowfishEngine()), key), "b5757f942da6d434"],
    [rijndael(160), "29b301367e64f4477b1ae00d"],
    [rijndael(192), "5f407bf9a3d2a2a6434e3ff1"],
    [rijndael(224), "e1f7877205cc23fb4ec7d2dd"],
    [rijndael(256), "aac3d82eb9e73b803960d828"],
    [
      started(() => new CMac(new DSTU7624Engine(512), 96), new KeyParameter(counting(64))),
      "30726f6dbd8e241a1f385ccf",
    ],
  ].map(([start, result]) => ({ start, message: countingHex(0, 37), result })),
});

describe("CMac's arguments", () => {
  it("are checked", () => {
    assertThrows(() => new CMac(new AESEngine(), 136), IllegalArgumentException, "8 to 128 bits");
    assertThrows(
      () => start().init(new ParametersWithIV(key, counting(16))),
      IllegalArgumentException,
      "KeyParameter",
    );
    assertThrows(() => new CMac(new AESEngine()).update(1), IllegalStateException, "init");
  });
});

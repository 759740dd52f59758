import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  BCrypt,
  DataLengthException,
  IllegalArgumentException,
  OpenBSDBCrypt,
} from "../../../mod.ts";
import { counting } from "../../support/hashing.ts";
import { withLimits } from "../../support/limits.ts";

// All answers were recorded from Bouncy Castle 1.86.

const STRINGS = [
  ["", "$2$04$..CA.uOD/eaGAOmJB.yMBuq1wbVgYezarXi1FgOYk1qMNtxVndjJm"],
  ["U*U", "$2a$04$..CA.uOD/eaGAOmJB.yMBumWVIFoNYLyhVrWbOj6/no98PvVH9swm"],
  ["päss😀", "$2b$04$..CA.uOD/eaGAOmJB.yMBu0aJ42x5kXVkKhUIpqCKMA.hKSJapMxC"],
  ["ÿ£", "$2x$04$..CA.uOD/eaGAOmJB.yMBuVeMIh.e2JHCau1AQc7kmTYBwX3Uk.yy"],
  ["x".repeat(80), "$2y$04$..CA.uOD/eaGAOmJB.yMBu24DYAHplShSVc53t1oiXS/HC99GyeTi"],
];
const salt = counting(16);

describe("BCrypt", () => {
  it("gives the known answers", () => {
    assertEquals(
      BCrypt.generate(counting(0), salt, 4).toHex(),
      "b37c9d5e26a0d5cb599371e241a9b7b0e3efcd7a5f94ba1d",
    );
    assertEquals(
      BCrypt.generate(counting(5), salt, 4, true).toHex(),
      "d570ed32f8d5e1b0b03f85a08cdbadeaa6040005f2a1af1b",
    );
    assertEquals(
      BCrypt.generate(counting(72), salt, 4, true).toHex(),
      "5a7c44c5829ac1ef358fa741c34ec715702f4ddb22884adf",
    );
    assertEquals(
      BCrypt.pbkdfGenerate(counting(9), salt, 2, 70).toHex(),
      "2706acfd90c3735ff060d6abd7220882f9a65ed72f3dc1d5ca2f9282fd94bf2c3936d796cbf8734c6f883eab886c3cc05a125def1c953b58f29e309ea001a1ef8482bec5e5d2",
    );
  });

  it("refuses wrong sizes, and costs past the limit", () => {
    const refusals = [
      [() => BCrypt.generate(counting(73), salt, 4), "73-byte password"],
      [() => BCrypt.generate(salt, counting(15), 4), "15-byte salt"],
      [() => BCrypt.generate(salt, salt, 3), "from 4 to 31"],
      [() => BCrypt.generate(salt, salt, 17), "raise bcryptCost"],
      [() => BCrypt.pbkdfGenerate(salt, salt, 1025, 32), "raise bcryptCost"],
      [() => withLimits({ bcryptCost: 4 }, () => BCrypt.generate(salt, salt, 5)), "the limit is 4"],
    ];
    for (const [action, message] of refusals) {
      assertThrows(action, IllegalArgumentException, message);
    }
  });
});

describe("OpenBSDBCrypt", () => {
  it("writes and checks the strings of each version", () => {
    for (const [password, stored] of STRINGS) {
      assertEquals(OpenBSDBCrypt.generate(stored.split("$")[1], password, salt, 4), stored);
      assert(OpenBSDBCrypt.checkPassword(stored, new TextEncoder().encode(password)));
      assertFalse(OpenBSDBCrypt.checkPassword(stored, `y${password}`));
    }
    assertEquals(OpenBSDBCrypt.generate("x".repeat(72), salt, 4), STRINGS[4][1]);
  });

  it("refuses a malformed string or a huge cost, and quotes neither it nor the password", () => {
    const [password, stored] = STRINGS[1];
    const refusals = [
      ["", IllegalArgumentException],
      [stored.slice(0, -1), DataLengthException],
      [`${stored}\n`, DataLengthException],
      [stored.replace("2a", "2c"), IllegalArgumentException],
      [stored.replace("04", "03"), IllegalArgumentException],
      [stored.replace("04", "31"), IllegalArgumentException],
      [stored.replace("CA", "C-"), IllegalArgumentException],
    ];
    for (const [given, Refusal] of refusals) {
      const { message } = assertThrows(() => OpenBSDBCrypt.checkPassword(given, password), Refusal);
      assertFalse(message.includes(password) || message.includes(stored.slice(30, 40)));
    }
    assertThrows(() => OpenBSDBCrypt.generate(password, counting(15), 4), DataLengthException);
  });
});

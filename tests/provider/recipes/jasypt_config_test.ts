import { assertEquals, assertFalse, assertMatch, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { IllegalArgumentException } from "@merlon/core";
import { EncryptionOperationNotPossibleException, JasyptEncryptor } from "@merlon/jasypt";
import {
  decryptProperties,
  decryptYaml,
  encryptProperties,
  encryptYaml,
} from "@merlon/jasypt/config";
import { checkProperty } from "../../support/data.ts";

const jasypt = new JasyptEncryptor({ password: "pw", iterations: 2 });
const giving = (text: string) => ({ decrypt: () => text });
const UPPER = { decrypt: (value: string) => value.toUpperCase() };

/** The plaintexts that `encrypt` is handed. */
function plaintexts(encrypt: typeof encryptYaml, source: string): string[] {
  const seen: string[] = [];
  encrypt(source, { encrypt: (text) => String(seen.push(text)) });
  return seen;
}

describe("Jasypt values in .properties", () => {
  it("are found wherever Java reads a whole value, and nowhere else", () => {
    const cases = [
      ["a=ENC(x)\r\nb : ENC(y)  \rc ENC(z)", "a=X\r\nb : Y\rc Z"],
      ["a\\=b\\ c = \\\n  ENC(x\\\r\n   y)\n", "a\\=b\\ c = \\\n  XY\n"],
      ["\ufeff# ENC(x)\n ! a=ENC(x) \\\nb=ENC(y)", "\ufeff# ENC(x)\n ! a=ENC(x) \\\nb=Y"],
      ["a=b\\\\\nc=ENC(x)", "a=b\\\\\nc=X"],
      ...["a=b\\\nc=ENC(x)", "ENC(x)=1", "a=see ENC(x)", "a==ENC(x)", ""].map((
        same,
      ) => [same, same]),
    ];
    for (const [source, expected] of cases) {
      assertEquals(decryptProperties(source, UPPER), expected);
    }
  });

  it("are escaped so that Java reads the same text in any character set", () => {
    const cases = [
      [" a\\b\r\n#c=d", "\\ a\\\\b\\r\\n#c=d"],
      ["=é🔑\f", "\\=\\u00E9\\uD83D\\uDD11\\u000C"],
      ["$&\"'", "$&\"'"],
    ];
    for (const [text, written] of cases) {
      assertEquals(decryptProperties("k ENC(x)\n", giving(text)), `k ${written}\n`);
    }
  });

  it("are unescaped before they are encrypted", () => {
    assertEquals(plaintexts(encryptProperties, "a=DEC( \\u00e9\\t(\\\n  x)\\\\) "), [" é\t(x)\\"]);
    const stored = encryptProperties("a=DEC(1\\n2)\nb=3\n", jasypt);
    assertMatch(stored, /^a=ENC\([\w+/=]+\)\nb=3\n$/);
    assertEquals(decryptProperties(stored, jasypt), "a=1\\n2\nb=3\n");
  });
});

describe("Jasypt values in YAML", () => {
  it("are found in every style of scalar, and never in keys or comments", () => {
    const cases = [
      ["a: ENC(x) # ENC(y)\r\nENC(k): 'ENC(z)'\r\n", 'a: "X" # ENC(y)\r\nENC(k): "Z"\r\n'],
      ['{"a":"ENC(x)", b: [ENC(y),ENC(z)]}', '{"a":"X", b: ["Y","Z"]}'],
      ["a: >- # why\n  ENC(x\n  y)\n\nb: |\n  ENC(z)", 'a: "X Y" # why\n\nb: "Z"'],
      ["- &n !!str ENC(x)\n- *n\n---\nENC(y)\n", '- &n !!str "X"\n- *n\n---\n"Y"\n'],
      ["v: @project.version@\na: ENC(x)\na: ENC(y)", 'v: @project.version@\na: "X"\na: "Y"'],
      ...["a: |\n  b: ENC(x)\n", "? [ENC(x)]\n: 1", "a: see ENC(x)", ""].map((
        same,
      ) => [same, same]),
    ];
    for (const [source, expected] of cases) assertEquals(decryptYaml(source, UPPER), expected);
  });

  it("stay the same string", () => {
    for (const text of ["true", "null", "010", "", " a: #b", "é🔑"]) {
      assertEquals(decryptYaml("a: ENC(x)", giving(text)), `a: "${text}"`);
    }
    assertEquals(decryptYaml("ENC(x)", giving('"\\\n\x85\u2028')), '"\\"\\\\\\n\\u0085\\u2028"');
    checkProperty(fc.property(fc.string({ unit: "binary" }), (text) => {
      assertEquals(JSON.parse(decryptYaml('["ENC(x)"]', giving(text))), [text]);
    }));
  });

  it("are unquoted before they are encrypted, and keep their quotes", () => {
    assertEquals(plaintexts(encryptYaml, `- 'DEC(it''s)'\n- "DEC(a\\nb)"\n- |\n  DEC(c\n  d)\n`), [
      "it's",
      "a\nb",
      "c\nd",
    ]);
    assertMatch(encryptYaml("[DEC(1), 'DEC(2)']", jasypt), /^\[ENC\(\S+\), "ENC\(\S+\)"\]$/);
  });
});

describe("errors in configuration files", () => {
  it("name the line and never the value", () => {
    const foreign = "vtLbiGW+lKvgAUHscBEKY7ucGqgFZ27hFENa9u7lVbw=";
    const errors = [
      assertThrows(
        () => decryptProperties(`a=1\r\n\rb=ENC(${foreign})`, jasypt),
        EncryptionOperationNotPossibleException,
        "Line 3: Cannot decrypt",
      ),
      assertThrows(
        () => encryptYaml("a: 1\nb: DEC(hunter #2)", jasypt),
        IllegalArgumentException,
        "Line 2: ",
      ),
      assertThrows(
        () => encryptYaml('a: 1\nb: "DEC(hunter\\2)"', jasypt),
        IllegalArgumentException,
        "Line 2: Cannot read the text as YAML",
      ),
    ];
    for (const { message } of errors) assertFalse(/hunter|vtLb/.test(message));
  });
});

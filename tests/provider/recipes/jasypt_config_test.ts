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
  it("are found wherever Java reads a value, and nowhere else", () => {
    const cases = [
      ["a=ENC(x)\r\nb : ENC(y)  \rc ENC(z)", "a=X\r\nb : Y\rc Z"],
      ["a\\=b\\ c = \\\n  ENC(x\\\r\n   y)\n", "a\\=b\\ c = \\\n  XY\n"],
      ["\ufeff# ENC(x)\n ! a=ENC(x) \\\nb=ENC(y)", "\ufeff# ENC(x)\n ! a=ENC(x) \\\nb=Y"],
      ["a=b\\\\\nc=ENC(x)", "a=b\\\\\nc=X"],
      ...["ENC(x)=1", ""].map((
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
      ...["? [ENC(x)]\n: 1", "[ENC(x)]: {ENC(y), ? ENC(z)}", ""].map((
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

describe("markers inside values", () => {
  const HEX = { encrypt: (text: string) => new TextEncoder().encode(text).toHex() };

  it("are replaced in place, in both directions", () => {
    const cases = [
      [
        encryptProperties,
        "a=é ${PW:DEC(1)}&\\\n  b=DEC((2))",
        "a=é ${PW:ENC(31)}&\\\n  b=ENC(283229)",
      ],
      [encryptProperties, "a=DEC(1),DEC(2)\nb=DEC(1)2)", "a=ENC(31),ENC(32)\nb=ENC(312932)"],
      [encryptProperties, "a=-pDEC(\\t)", "a=-pENC(09)"],
      [encryptYaml, "a: x?p=DEC(1) # c\nb: '${P:DEC(2)}'", "a: x?p=ENC(31) # c\nb: '${P:ENC(32)}'"],
      [encryptYaml, "a: |\r\n  p: DEC(1)\r\n  q: 2\r\n", "a: |\r\n  p: ENC(31)\r\n  q: 2\r\n"],
      [decryptProperties, "a=b\\\nc=ENC(x):ENC(y)", "a=b\\\nc=X:Y"],
      [decryptYaml, "a: 1ENC(2)\nb: |\n  c: ENC(x)\n", 'a: "12"\nb: |\n  c: X\n'],
    ];
    for (const [convert, source, expected] of cases) {
      assertEquals(convert(source, { ...HEX, ...UPPER }), expected);
    }
  });

  it("stay text, whatever they decrypt to", () => {
    const cases = [
      [decryptYaml, "a: 'x ENC(1)'", "'", "a: 'x '''"],
      [decryptYaml, "a: 'x ENC(1)'", "\nb: 1", 'a: "x \\nb: 1"'],
      [decryptYaml, "a: |\n  x ENC(1)\nc: 2", "\nb: 1", 'a: "x \\nb: 1\\n"\nc: 2'],
      [decryptProperties, "a=x ENC(1)", "\nb=1\\", "a=x \\nb=1\\\\"],
      [decryptProperties, "a=ENC(1) x", "", "a=\\ x"],
    ];
    for (const [convert, source, text, expected] of cases) {
      assertEquals(convert(source, giving(text)), expected);
    }
  });

  it("are named by their line if they stay", () => {
    const left = [];
    const source = "# ENC(a)\nb: ENC(${VAR})\nc: | # ENC(d)\n  ENC(e)\n  URLENC(f) ENC(\nENC(g): 1";
    const result = decryptYaml(source, UPPER, {
      onLeft: ({ line, reason }) => left.push(`${line} ${reason}`),
    });
    assertEquals(result, source.replace("ENC(e)", "E"));
    assertEquals(left, [
      "1 it is in a comment or a key",
      "2 it holds a placeholder",
      "3 it is in a comment or a key",
      "5 it ends a longer word",
      '5 it has no ")"',
      "6 it is in a comment or a key",
    ]);
  });

  it("are refused where a part of the secret would stay in the clear", () => {
    for (const value of ["x?p=DEC(hunter", "x?p=DEC(hun)ter)&y"]) {
      assertThrows(
        () => encryptProperties(`\na=${value}`, HEX),
        IllegalArgumentException,
        "Line 2",
      );
    }
  });
});

describe("YAML as SnakeYAML 1.33 reads it", () => {
  it("may indent too little inside quotes and brackets, and needs no space before a comment", () => {
    const cases = [
      ["a:\n  b: 'DEC(one\n  two)'\nc: DEC(x)", ["one two", "x"]],
      ['a:\n  b: "DEC(one\\\n\ntwo)"#c DEC(y)', ["one\ntwo"]],
      ["a:\n  b: [DEC(x),\n{c: DEC(y\nz)}\n]#c\n", ["x", "y z"]],
      ['- "DEC(\\x41\\U0001F511\\_\\ \r\n\r\n b)"', ["A🔑\xa0 \nb"]],
      ["- >\n DEC(a\n b\n\n c\n  d\n e)\n", ["a b\nc\n d\ne"]],
      ["- - a: |2\n       DEC(x)\n- ? DEC(k)\n  : DEC(y)\r...\r", ["x", "y"]],
    ];
    for (const [source, expected] of cases) assertEquals(plaintexts(encryptYaml, source), expected);
  });

  it("takes no tab after a quote, and no quote that is level with its key", () => {
    assertEquals(decryptYaml("a: ENC(x)\t# c\nb:\n|\n ENC(y)", UPPER), 'a: "X" # c\nb:\n "Y"');
  });

  it("takes no block scalar for a key that has its value", () => {
    for (const source of ["a: 1\n|\n DEC(x)", "a:\n  - 1\n>\n DEC(x)", "a:\n  b:\n|\n DEC(x)"]) {
      assertThrows(() => encryptYaml(source, jasypt), IllegalArgumentException, "as YAML");
    }
  });

  it("is refused where it is malformed", () => {
    const lines = ["b: 'x", "b: [x", "b: x: y", "b", " b: 1", "b: 'x' y", "\tb: 1", "b: [x}"];
    for (const line of [...lines, `b: ${"[".repeat(9999)}`]) {
      assertThrows(
        () => encryptYaml(`a: '1'\n${line}\n`, jasypt),
        IllegalArgumentException,
        "Line 2",
      );
    }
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

import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { JasyptEncryptor } from "@merlon/merlon";
import { savedForms } from "../support/saved_text.ts";
import { Folder } from "./support.ts";

// Recorded from Jasypt 1.9.3.
const password = "pw-2900023257436008535",
  value = "vtLbiGW+lKvgAUHscBEKY7ucGqgFZ27hFENa9u7lVbw=",
  text = "jdbc:secret--364462829";
const settings = "--iterations 2837 --password-file password";

function prepared() {
  const folder = new Folder();
  folder.write("password", `${password}\r\n \r\n`);
  return folder;
}

describe("merlon jasypt", () => {
  it("converts one value, and takes no plaintext as an argument", async () => {
    using folder = prepared();
    assertEquals(
      (await folder.succeeds(`jasypt decrypt ${settings} ENC(${value})`)).text,
      `${text}\n`,
    );
    const encrypted = await folder.succeeds(`jasypt encrypt ${settings}`, { input: "grüß\n" });
    assertEquals(
      new JasyptEncryptor({ password, iterations: 2837 }).decrypt(encrypted.text),
      "grüß",
    );
    await folder.fails(`jasypt encrypt ${settings} secret`, 2, /argument/);
    await folder.fails(
      `jasypt decrypt --password-file password ${value}`,
      4,
      /password, algorithm, IV generator/,
    );
  });

  it("replaces the values of a file, and keeps its other bytes in any character set", async () => {
    using folder = prepared();
    const yaml = (secret) => savedForms(`# café\ndb:\n  password: ${secret} # rotate\n`);
    for (const form of ["CRLF", "UTF-8 with a mark", "UTF-16BE"]) {
      folder.write("app.yml", yaml(`ENC(${value})`)[form]);
      assertEquals(
        (await folder.succeeds(`jasypt decrypt ${settings} --file app.yml`)).bytes,
        yaml(`"${text}"`)[form],
      );
    }
    const latin1 = (secret) =>
      Uint8Array.from(`name=caf\xe9\npassword=${secret}\n`, (char) => char.charCodeAt(0));
    const pin = new JasyptEncryptor({ password, iterations: 2837 }).encrypt("é");
    folder.write("app.properties", latin1(`ENC(${pin})`));
    await folder.succeeds(`jasypt decrypt ${settings} --file app.properties -o app.properties -f`);
    assertEquals(folder.text("app.properties").toLowerCase().split("\n")[1], "password=\\u00e9");
    assertEquals(folder.read("app.properties").slice(0, 10), latin1("").slice(0, 10));
  });

  it("points out spaces around a password, and a file with nothing to replace", async () => {
    using folder = prepared();
    folder.write("password", "spaced \r");
    folder.write("app.properties", `a=DEC(${value})\n`);
    const { text, error } = await folder.succeeds(
      `jasypt decrypt ${settings} --file app.properties`,
    );
    assertEquals(text, folder.text("app.properties"));
    assertMatch(error, /with a space.*\n.*nothing was replaced/);
  });

  it("names each marker that it leaves, and takes a fixed salt", async () => {
    using folder = new Folder();
    folder.write("app.properties", "a=${A:DEC(price 12£)}\n# b=DEC(old)\n");
    const { text, error } = await folder.succeeds(
      "jasypt encrypt --password-env PW --iterations 5 --salt 0000000000000000 --file app.properties",
      { env: { PW: "pw" } },
    );
    assertEquals(text, "a=${A:ENC(hBwr0pE2InbZKm3xRlrezQ==)}\n# b=DEC(old)\n");
    assertMatch(error, /^merlon: app.properties: line 2: DEC\(…\) is left[^\n]*\n$/);
  });

  it("knows a value of Spring Boot 3, and speaks of flags", async () => {
    using folder = prepared();
    const algorithm = "PBEWithHmacSHA512AndAES_256";
    const input = new JasyptEncryptor({ password, algorithm, ivGenerator: "random" }).encrypt(text);
    const line = "jasypt decrypt --password-file password";
    await folder.fails(line, 4, /Spring Boot 3.: pass --algorithm \w+ --iv-generator random/, {
      input,
    });
    await folder.fails(`${line} -a ${algorithm}`, 2, /pass --iv-generator random/, { input });
  });

  it("names the line of a value that it cannot decrypt, and writes nothing", async () => {
    using folder = prepared();
    folder.write("app.properties", `a=ENC(${value})\nb=ENC(${value.replace("v", "w")})\n`);
    await folder.fails(`jasypt decrypt ${settings} --file app.properties -o out`, 4, /line 2/i);
  });
});

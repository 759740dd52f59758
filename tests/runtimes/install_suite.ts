// The ways to install that the manual gives, each in a new project, with the README's examples.

import { assertEquals, assertGreater } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { read, ROOT } from "../../tools/workspace.ts";
import {
  BUN,
  type Command,
  DENO,
  folderWith,
  installed,
  projectWith,
  run,
  tarball,
} from "./support.ts";

const readme = read("README.md");
const blocks = (language: string) =>
  Array.from(
    readme.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm")),
    ([, code]) => code,
  );

/** Runs each example as it is printed. A comment after `console.log` holds what it must print. */
async function checkExamples(project: string, runtime: Command): Promise<void> {
  const examples = blocks("ts");
  assertGreater(examples.length, 1);
  for (const example of examples) {
    const expected = Array.from(
      example.matchAll(/^console\.log.*\/\/ (.*)$/gm),
      ([, line]) => line,
    );
    const folder = folderWith({ "main.mjs": example }, project);
    assertEquals((await run(folder, [...runtime, "main.mjs"])).trim().split("\n"), expected);
  }
}

describe("the README's examples", () => {
  it("run on Node after npm install", async () => {
    await checkExamples(await installed(), ["node"]);
  });

  it("run on Bun after bun add", async () => {
    const project = folderWith({ "package.json": "{}" });
    await run(project, [...BUN, "add", await tarball()]);
    await checkExamples(project, [...BUN, "--no-install"]);
  });

  it("run on Deno with a link to the checkout, also after deno install", async () => {
    const config = { ...JSON.parse(blocks("json")[0]), links: [ROOT] };
    const project = folderWith({ "deno.json": JSON.stringify(config) });
    await run(project, [DENO, "install"]);
    await checkExamples(project, [DENO, "run", "--no-prompt"]);
  });
});

describe("Jest", () => {
  it("loads the package with no configuration, in Node's environment and in jsdom", async () => {
    const test = `
      const { Cipher, MessageDigest, SecretKeySpec, unseal } = require("merlon");
      const { seal } = require("merlon/seal");
      test("works", () => {
        const key = new SecretKeySpec(Buffer.alloc(16), "AES"), cipher = Cipher.getInstance("AES");
        const hex = (bytes) => Buffer.from(bytes).toString("hex");
        cipher.init(Cipher.ENCRYPT_MODE, key);
        expect(hex(cipher.update(Buffer.alloc(16)))).toBe("66e94bd4ef8a2c3b884cfa59ca342b2e");
        expect(hex(MessageDigest.getInstance("RIPEMD160").digest())).toMatch(/^9c1185a5c5e9fc54/);
        expect(hex(unseal(key, seal(key, Buffer.from("hi"))))).toBe("6869");
      });`;
    const project = await projectWith(
      await tarball(),
      "jest@30.5.2",
      "jest-environment-jsdom@30.5.2",
    );
    const folder = folderWith({ "package.json": "{}", "main.test.js": test }, project);
    for (const environment of ["node", "jsdom"]) {
      await run(folder, ["node", "../node_modules/jest/bin/jest.js", `--env=${environment}`]);
    }
  });
});

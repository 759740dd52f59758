import { assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { lazy } from "@merlon/core/internal";
import { members, ROOT } from "../../tools/workspace.ts";
import {
  BUN,
  CIPHERS_PASS,
  type Command,
  DENO,
  folderWith,
  installed,
  POOL_PASSES,
  program,
  projectWith,
  run,
  tarball,
} from "./support.ts";

const RUNTIMES: Record<string, Command> = {
  Deno: [DENO, "run", "-A"],
  Bun: [...BUN, "--no-install"],
  Node: ["node"],
};

/** A project that has installed Merlon from a repository with the files of the working tree. */
const fromGit = lazy(async () => {
  const repository = folderWith();
  const files = await run(ROOT, ["git", "ls-files", "-coz", "--exclude-standard"]);
  for (const file of files.split("\0").filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  for (
    const args of [["init"], ["add", "."], [...author, "commit", "--no-gpg-sign", "-m", "Copy"]]
  ) {
    await run(repository, ["git", ...args]);
  }
  return projectWith(`git+${pathToFileURL(repository)}`);
});

/** Every subpath but the root, the worker and the command, which are used below. */
const SUBPATHS = members.slice(1).flatMap(({ shortName, exports }) =>
  Object.keys(exports).map((subpath) => `merlon/${shortName}${subpath.slice(1)}`)
).filter((subpath) => !/\/(internal|worker|cli)$/.test(subpath));

for (const [source, project] of Object.entries({ "a tarball": installed, git: fromGit })) {
  describe(`the npm package, installed from ${source}`, () => {
    for (const [name, runtime] of Object.entries(RUNTIMES)) {
      for (const [what, expected] of Object.entries({ ciphers: CIPHERS_PASS, pool: POOL_PASSES })) {
        it(`runs the ${what} on ${name}`, async () => {
          const files = { "main.js": await program(`programs/${what}.ts`) };
          const output = await run(folderWith(files, await project()), [...runtime, "main.js"]);
          assertEquals(JSON.parse(output), expected);
        });
      }

      it(`runs the command on ${name}`, async () => {
        const folder = folderWith({ plain: "attack at dawn" }, await project());
        const bin = name === "Node"
          ? "../node_modules/.bin/merlon"
          : "../node_modules/merlon/dist/bin.js";
        const merlon = (line: string) => run(folder, [...runtime, bin, ...line.split(" ")]);
        assertEquals((await merlon("--version")).trim(), members[0].version);
        await merlon("keygen -o key");
        await merlon("encrypt -k key plain -o sealed");
        assertNotEquals(readFileSync(join(folder, "sealed"), "utf8"), "attack at dawn");
        assertEquals(await merlon("decrypt -k key sealed"), "attack at dawn");
      });
    }
  });
}

describe("the pool's workers on Node", () => {
  it("start whatever flags they inherit", async () => {
    const main = await program("programs/pool.ts");
    const folder = folderWith({ "main.js": main }, await installed());
    for (
      const [args, NODE_OPTIONS] of [
        [["--input-type=module", "-e", main], ""],
        [["-e", main], "--input-type=module"],
        [["-e", 'import("./main.js")'], "--input-type=commonjs --max-old-space-size=512"],
        // The separate modules, as in JSR's tarballs.
        [["--conditions=module", "main.js"], ""],
      ] as const
    ) assertEquals(JSON.parse(await run(folder, ["node", ...args], { NODE_OPTIONS })), POOL_PASSES);
  });
});

describe("the subpaths of the npm package", () => {
  it("share one copy of everything that the root exports", async () => {
    const main = `
      import * as root from "merlon";
      const parts = await Promise.all(${JSON.stringify(SUBPATHS)}.map((path) => import(path)));
      const copies = (name) => new Set(parts.filter((part) => name in part).map((part) => part[name]));
      console.log(JSON.stringify({
        missing: Object.keys(root).filter((name) => !copies(name).has(root[name])),
        several: Object.keys(root).filter((name) => copies(name).size > 1),
      }));`;
    const folder = folderWith({ "main.js": main }, await installed());
    // Each of these also names another thing: a table's row, or a helper for unsigned numbers.
    const several = ["RC4", "bitLength", "modInverse", "modPow"];
    assertEquals(JSON.parse(await run(folder, ["node", "main.js"])), { missing: [], several });
  });

  it("leave the providers unregistered in the slim entry point", async () => {
    const main = `import { Security } from "merlon/slim";
      console.log(JSON.stringify(Security.getProviders()));`;
    const folder = folderWith({ "main.js": main }, await installed());
    assertEquals(JSON.parse(await run(folder, ["node", "main.js"])), []);
  });

  it("give require and import the same classes", async () => {
    const main = `import("merlon").then(({ Cipher }) =>
      console.log(String(Cipher === require("merlon").Cipher)));`;
    const folder = folderWith({ "main.cjs": main }, await installed());
    for (const runtime of Object.values(RUNTIMES)) {
      assertEquals(await run(folder, [...runtime, "main.cjs"]), "true\n");
    }
  });

  it("have types for a browser project and for a Node project, without skipLibCheck", async () => {
    const main = `
      ${SUBPATHS.map((subpath, i) => `export * as part${i} from "${subpath}";`).join("\n")}
      import { Cipher, seal } from "merlon";
      export const cipher: Cipher = Cipher.getInstance("AES/GCM/NoPadding");
      // @ts-expect-error: a string is no key.
      seal("key", cipher.doFinal());`;
    const options = "--noEmit --strict --target es2022 --module nodenext main.ts".split(" ");
    const project = await projectWith(await tarball(), "typescript@5.9.3", "@types/node@20.19.9");
    const tsc = (...more: string[]) => run(folder, ["npx", "tsc", ...options, ...more]);
    const folder = folderWith({ "main.ts": main }, project);
    await tsc("--typeRoots", "none");
    await tsc("--lib", "es2022", "--types", "node");
  });
});

describe("the npm package's permissions in Deno", () => {
  it("are none for the ciphers", async () => {
    const folder = folderWith(
      { "main.js": await program("programs/ciphers.ts") },
      await installed(),
    );
    const output = await run(folder, [DENO, "run", "--no-prompt", "main.js"]);
    assertEquals(JSON.parse(output), CIPHERS_PASS);
  });

  it("are FFI for OpenSSL, which the other runtimes do without", async () => {
    const main = `import { seal, unseal, useOpenSsl } from "merlon";
      const key = new Uint8Array(32);
      const sealed = seal(key, new Uint8Array(5000));
      console.log(JSON.stringify([useOpenSsl(), unseal(key, sealed).length]));`;
    const folder = folderWith({ "main.js": main }, await installed());
    const commands = [[DENO, "run", "--allow-ffi"], [DENO, "run"], RUNTIMES.Bun, RUNTIMES.Node];
    for (const command of commands) {
      const output = await run(folder, [...command, "main.js"]);
      assertEquals(JSON.parse(output), [command === commands[0], 5000]);
    }
  });

  it("are to read the package, for the pool", async () => {
    const folder = folderWith({ "main.js": await program("programs/pool.ts") }, await installed());
    const command = [DENO, "run", "--no-prompt", "--allow-read=../node_modules", "main.js"];
    assertEquals(JSON.parse(await run(folder, command)), POOL_PASSES);
  });
});

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  mapSpecifiers,
  type Member,
  memberNamed,
  members,
  modulesOf,
  read,
  splitSpecifier,
} from "../../tools/workspace.ts";
import { CIPHERS_PASS, DENO, folderWith, POOL_PASSES, program, run, serve } from "./support.ts";

/** A specifier as `deno publish` writes it: complete, so that it needs no import map. */
function published(specifier: string, importer?: Member): string {
  const [name, subpath] = splitSpecifier(specifier), sibling = memberNamed(name);
  const target = sibling ? `jsr:${name}@^${sibling.version}` : importer?.imports[name];
  return target ? target + subpath : specifier;
}

/** The files of a registry that speaks JSR's protocol and has our packages. */
function registryFiles(): Map<string, string> {
  const files = new Map<string, string>();
  for (const member of members) {
    const { folder, name, version, exports } = member, manifest: Record<string, object> = {};
    for (const file of modulesOf(member)) {
      const text = mapSpecifiers(read(folder, file), (specifier) => published(specifier, member));
      const checksum = `sha256-${createHash("sha256").update(text).digest("hex")}`;
      manifest[`/${file}`] = { size: new TextEncoder().encode(text).length, checksum };
      files.set(`/${name}/${version}/${file}`, text);
    }
    files.set(`/${name}/meta.json`, JSON.stringify({ versions: { [version]: {} } }));
    files.set(`/${name}/${version}_meta.json`, JSON.stringify({ exports, manifest }));
  }
  return files;
}

/** A folder with one of our programs, and a registry on loopback for Deno to take Merlon from. */
async function projectFor(name: string) {
  const files = registryFiles();
  const folder = folderWith({ "main.js": await program(`programs/${name}.ts`, published) });
  const registry = serve(({ url }) => {
    const text = files.get(new URL(url).pathname);
    return new Response(text, { status: text === undefined ? 404 : 200 });
  });
  const deno = (args: string[], env = {}) =>
    run(folder, [DENO, ...args], { JSR_URL: registry.url, ...env });
  return { ...registry, folder, deno };
}

describe("the JSR packages, served over HTTP", () => {
  it("run the ciphers with no permission", async () => {
    await using project = await projectFor("ciphers");
    assertEquals(JSON.parse(await project.deno(["run", "--no-prompt", "main.js"])), CIPHERS_PASS);
  });

  it("run the pool with no permission", async () => {
    await using project = await projectFor("pool");
    assertEquals(JSON.parse(await project.deno(["run", "--no-prompt", "main.js"])), POOL_PASSES);
  });

  it("run the command", async () => {
    await using project = await projectFor("pool");
    const version = await project.deno(["run", "-A", "jsr:@merlon/cli", "--version"]);
    assertEquals(version.trim(), members[0].version);
  });

  // `deno compile` needs the runtime denort, which is not on npm. Any executable serves as its
  // stand-in to see what is embedded; with DENORT_BIN set to the real one, the binary also runs.
  it("put the pool's worker into the binary of deno compile", async () => {
    await using project = await projectFor("pool");
    const denort = Deno.env.get("DENORT_BIN"), binary = join(project.folder, "main");
    await project.deno(["compile", "--no-check", "-o", binary, "main.js"], {
      DENORT_BIN: denort ?? DENO,
    });
    assert(readFileSync(binary).includes("port.postMessage(READY"));
    if (denort) assertEquals(JSON.parse(await run(project.folder, [binary])), POOL_PASSES);
  });
});

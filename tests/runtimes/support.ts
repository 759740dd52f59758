// A scratch project outside the checkout, and the means to run programs and servers in it.

// deno-lint-ignore no-import-prefix
import * as esbuild from "npm:esbuild@0.28.2";
import { assert } from "@std/assert";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { lazy } from "@merlon/core/internal";
import { mapSpecifiers, ROOT } from "../../tools/workspace.ts";

/** A program and its arguments. */
export type Command = readonly string[];

export const DENO: string = Deno.execPath();
export const BUN: Command = ["npx", "-y", "bun@1.5.0"];

/** What the programs report when all is well. */
export const CIPHERS_PASS = { failures: [], backend: "wasm" };
export const POOL_PASSES = { sameBytes: true, refusesForgery: true, onWorkers: true };
export const STREAMS_PASS = {
  cipher: "changed",
  encrypt: "changed",
  junk: "AEADBadTagException",
  junkRange: "AEADBadTagException",
  cancelled: "IllegalStateException",
};

const scratch = Deno.makeTempDirSync({ prefix: "merlon-" });
addEventListener("unload", () => rmSync(scratch, { recursive: true }));

/** A new folder with these files. */
export function folderWith(files: Record<string, string> = {}, parent = scratch): string {
  const folder = Deno.makeTempDirSync({ dir: parent });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Runs a command that must succeed, and gives its output. */
export async function run(cwd: string, [file, ...args]: Command, env = {}): Promise<string> {
  const signal = AbortSignal.timeout(240_000);
  const command = new Deno.Command(file, { cwd, args, signal, env: { NO_COLOR: "1", ...env } });
  const { success, stdout, stderr } = await command.output(), decoder = new TextDecoder();
  const output = decoder.decode(stdout);
  assert(success, `${[file, ...args].join(" ")} failed:\n${output}${decoder.decode(stderr)}`);
  return output;
}

/** A new project with these npm packages. */
export async function projectWith(...packages: string[]): Promise<string> {
  const project = folderWith({ "package.json": '{ "type": "module" }' });
  await run(project, [
    "npm",
    "install",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
    ...packages,
  ]);
  return project;
}

/** The path of the tarball of `npm pack`. */
export const tarball: () => Promise<string> = lazy(async () => {
  const packed = await run(ROOT, ["npm", "pack", "--silent", "--pack-destination", scratch]);
  return join(scratch, packed.trim().split("\n").at(-1)!);
});

/** A project that has installed that tarball. */
export const installed: () => Promise<string> = lazy(async () => projectWith(await tarball()));

/** One of our programs as one module, which imports Merlon by its npm names unless told others. */
export async function program(
  path: string,
  rename = (specifier: string) =>
    specifier.replace(/^@merlon\/(merlon$)?/, "merlon/").replace(/\/$/, ""),
): Promise<string> {
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: [join(ROOT, "tests/runtimes", path)],
      bundle: true,
      packages: "external",
      format: "esm",
      write: false,
    });
    return mapSpecifiers(outputFiles[0].text, rename);
  } finally {
    await esbuild.stop();
  }
}

/** Serves `handler` on a free port of loopback. */
export function serve(handler: Deno.ServeHandler): AsyncDisposable & { url: string } {
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, handler);
  return {
    url: `http://127.0.0.1:${server.addr.port}`,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}

/** Starts a process that runs until it is disposed of. `log` settles when it has ended. */
export function start(
  cwd: string,
  [file, ...args]: Command,
  env = {},
): AsyncDisposable & { log: Promise<string> } {
  const child = new Deno.Command(file, { cwd, args, env, stdout: "null", stderr: "piped" }).spawn();
  const log = new Response(child.stderr).text();
  return {
    log,
    async [Symbol.asyncDispose]() {
      await child[Symbol.asyncDispose]();
      await log;
    },
  };
}

// The package as Node, Deno and Bun load it: a few chunks in dist/chunks/, and beside them a short
// file for each entry point. A runtime pays for every file that it opens, so this starts several
// times sooner than the separate modules do.

// deno-lint-ignore no-import-prefix
import { type ChunkingContext, type OutputOptions, rolldown } from "npm:rolldown@1.5.1";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deferDependencies, install, licencesOf } from "./dependencies.ts";
import { DIST, entryPoints, write } from "./layout.ts";

/** Only the command uses this, and it stays a package of its own. */
const EXTERNAL = ["commander"];

function isExternal(specifier: string): boolean {
  return specifier.startsWith("node:") || EXTERNAL.includes(specifier);
}

function entry(subpath: string): string {
  return join(DIST, entryPoints.get(subpath)!);
}

/** A module and all that it imports. */
function closureOf(id: string, context: ChunkingContext): Set<string> {
  const found = new Set([id]);
  for (const next of found) {
    for (const imported of context.getModuleInfo(next)?.importedIds ?? []) found.add(imported);
  }
  return found;
}

/**
 * Sorts the root's modules into three chunks: what `seal` needs, what registers the providers when
 * it is imported, and the rest. What the root does not import stays with its own entry point.
 */
function chunkNamer(): (id: string, context: ChunkingContext) => string | null {
  let whole: Set<string> | undefined;
  let seal: Set<string> | undefined;
  return (id, context) => {
    whole ??= closureOf(entry("merlon"), context);
    seal ??= closureOf(entry("seal"), context);
    if (!whole.has(id) || id === entry("merlon")) return null;
    if (seal.has(id)) return "seal";
    return closureOf(id, context).has(join(DIST, "providers/services.js"))
      ? "providers"
      : "library";
  };
}

const ES_MODULES: OutputOptions = { chunkFileNames: "_[name].js" };

/** For Jest, whose `require` takes no ES module, and whose jsdom hides these globals. */
const COMMON_JS: OutputOptions = {
  format: "cjs",
  entryFileNames: "[name].cjs",
  chunkFileNames: "_[name].cjs",
  intro: `const { TextDecoder, TextEncoder } = require("node:util");
    const { ReadableStream, TransformStream, WritableStream } = require("node:stream/web");`,
};

/** Writes the chunks of some entry points, and gives the modules that are in them. */
async function link(
  input: Record<string, string>,
  form: OutputOptions,
  installed: string,
): Promise<string[]> {
  await using linked = await rolldown({
    input,
    platform: "node",
    resolve: { mainFields: ["module", "main"] },
    external: isExternal,
    preserveEntrySignatures: "allow-extension",
    plugins: [deferDependencies(installed, isExternal)],
  });
  const { output } = await linked.write({
    ...form,
    dir: join(DIST, "chunks"),
    charset: "ascii",
    comments: false,
    // The lines stay, since a runtime prints the one that throws.
    minify: { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: false } },
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ name: chunkNamer(), debugName: "layers" }],
    },
  });
  return output.flatMap((file) => file.type === "chunk" ? file.moduleIds : []);
}

/** Links the modules that `buildModules` wrote. */
export async function buildChunks(): Promise<void> {
  const { cli, "workers/worker": worker, ...library } = Object.fromEntries(
    [...entryPoints.keys()].map((subpath) => [subpath, entry(subpath)]),
  );
  const installed = mkdtempSync(join(tmpdir(), "merlon-"));
  try {
    install(installed);
    // The pool looks for "worker.js" beside its own chunk.
    const programs = { cli, worker, "workers/worker": worker };
    const modules = await link({ ...library, ...programs }, ES_MODULES, installed);
    await link(library, COMMON_JS, installed);
    write("chunks/LICENSES.md", licencesOf(modules));
  } finally {
    rmSync(installed, { recursive: true });
  }
}

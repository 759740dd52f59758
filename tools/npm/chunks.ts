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

/** Only the command and Jasypt's YAML reader use these, and they stay packages of their own. */
const EXTERNAL = ["commander", "yaml"];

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

const OUTPUT: OutputOptions = {
  charset: "ascii",
  comments: false,
  // The lines stay, since a runtime prints the one that throws.
  minify: { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: false } },
  codeSplitting: {
    includeDependenciesRecursively: false,
    groups: [{ name: chunkNamer(), debugName: "layers" }],
  },
};

/** Links the modules that `buildModules` wrote. */
export async function buildChunks(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "merlon-"));
  try {
    install(folder);
    const entries = [...entryPoints.keys()].map((subpath) => [subpath, entry(subpath)]);
    await using linked = await rolldown({
      // The pool looks for "worker.js" beside its own chunk.
      input: { ...Object.fromEntries(entries), worker: entry("workers/worker") },
      platform: "node",
      resolve: { mainFields: ["module", "main"] },
      external: isExternal,
      preserveEntrySignatures: "allow-extension",
      plugins: [deferDependencies(folder, isExternal)],
    });
    const { output } = await linked.write({
      ...OUTPUT,
      dir: join(DIST, "chunks"),
      chunkFileNames: "_[name].js",
    });
    const modules = output.flatMap((file) => file.type === "chunk" ? file.moduleIds : []);
    write("chunks/LICENSES.md", licencesOf(modules));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

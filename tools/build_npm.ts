// Builds the npm package into dist/. The conditions in package.json pick one form for each host.
//
//   deno task build

import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildChunks } from "./npm/chunks.ts";
import { DIST, entryPoints, reexport, specifierOf, write } from "./npm/layout.ts";
import { buildModules } from "./npm/modules.ts";

/** workerd compiles Wasm during start-up only, so there each entry point ends with `precompile`. */
function buildWorkerdEntries(): void {
  for (const [subpath, module] of entryPoints) {
    const path = `workerd/${subpath}.js`;
    const core = specifierOf(entryPoints.get("core")!, path);
    write(path, `${reexport(module, path)}import { precompile } from "${core}";\nprecompile();\n`);
  }
}

rmSync(DIST, { recursive: true, force: true });
buildModules();
buildWorkerdEntries();
await buildChunks();
write("bin.js", '#!/usr/bin/env node\nimport "./chunks/cli.js";\n');
chmodSync(join(DIST, "bin.js"), 0o755);

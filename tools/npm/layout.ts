// Where things go in dist/. Paths here are from that folder.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { members, ROOT } from "../workspace.ts";

/** The folder of the built package. */
export const DIST: string = join(ROOT, "dist");

/** Writes a file, and its folders. */
export function write(path: string, text: string): void {
  mkdirSync(dirname(join(DIST, path)), { recursive: true });
  writeFileSync(join(DIST, path), text);
}

/** The name of a source file once it is built. */
export function builtName(file: string): string {
  return file.replace(/\.(ts|json)$/, ".js");
}

/** How the file at `from` names the file at `path`. */
export function specifierOf(path: string, from: string): string {
  return posix.relative(posix.dirname(from), path).replace(/^(?!\.)/, "./");
}

/** The line by which the file at `from` exports all that `module` does. */
export function reexport(module: string, from: string): string {
  return `export * from "${specifierOf(module, from)}";\n`;
}

/** The module behind each `merlon/<subpath>`. The root is "merlon". */
export const entryPoints: ReadonlyMap<string, string> = new Map(
  members.flatMap(({ shortName, exports }) =>
    Object.entries(exports).filter(([subpath]) => subpath !== "./internal").map((
      [subpath, file],
    ) => [posix.join(shortName, subpath), posix.join(shortName, builtName(file))])
  ),
);

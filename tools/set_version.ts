// Moves every package, and package.json, to one version, and pins the packages to each other.
//
//   deno task version [1.2.3]     by default the present version, to pin a new package

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { members, read, ROOT, siblingPins } from "./workspace.ts";

const SEMVER = /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[\da-z-]+(\.[\da-z-]+)*)?$/i;

const [version = members[0].version] = Deno.args;
if (!SEMVER.test(version)) {
  console.error(`Cannot use "${version}" as the version: pass one such as 1.2.3 or 1.2.3-rc.1`);
  Deno.exit(2);
}

for (const file of ["package.json", ...members.map(({ folder }) => join(folder, "deno.json"))]) {
  writeFileSync(join(ROOT, file), read(file).replace(/(?<="version": ")[^"]*/, version));
}
const others = Object.entries(JSON.parse(read("deno.json")).imports)
  .filter(([name]) => !name.startsWith("@merlon/"));
const imports = JSON.stringify({ ...siblingPins(version), ...Object.fromEntries(others) }, null, 2);
writeFileSync(
  join(ROOT, "deno.json"),
  read("deno.json").replace(/(?<="imports": )\{[^}]*\}/, imports.replaceAll("\n", "\n  ")),
);
console.log(`${members.length} packages and package.json are at ${version}`);

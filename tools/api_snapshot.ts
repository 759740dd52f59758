// Writes the snapshot of the public API. A name may be added to it, and never taken out.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./workspace.ts";

/** Where the snapshot lives. */
export const SNAPSHOT: string = join(ROOT, "tests/fixtures/api.txt");

/** The entry points whose exports are a promise. The root's covers each algorithm's package. */
const ENTRY_POINTS = ["mod.ts", "provider/names/slim/mod.ts", "provider/recipes/jasypt/config.ts"];

interface Member {
  name: string;
  accessibility?: string;
}
interface Documented {
  symbols: {
    name: string;
    declarations: { def?: { methods?: Member[]; properties?: Member[] } }[];
  }[];
}

function namesIn(entryPoint: string): string[] {
  const json = execFileSync(Deno.execPath(), ["doc", "--json", entryPoint], {
    cwd: ROOT,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const [{ symbols }] = Object.values<Documented>(JSON.parse(json).nodes);
  return symbols.map(({ name, declarations }) => {
    const members = declarations.flatMap((
      { def },
    ) => [...def?.methods ?? [], ...def?.properties ?? []])
      .filter(({ accessibility = "public" }) => accessibility === "public").map((member) =>
        member.name
      );
    return [name, ...new Set(members.sort())].join(" ");
  }).sort();
}

/** For each entry point, a line for each exported value or type, with its own public members. */
export function apiSnapshot(): string {
  return ENTRY_POINTS.map((entryPoint) => `# ${entryPoint}\n${namesIn(entryPoint).join("\n")}\n`)
    .join("\n");
}

if (import.meta.main) Deno.writeTextFileSync(SNAPSHOT, apiSnapshot());

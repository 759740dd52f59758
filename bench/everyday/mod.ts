// The speed of short calls with new objects, as a multiple of noble's, from the built package.
//
//   deno task build && deno task bench:everyday [size in bytes…]     by default 256

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PACKAGE = import.meta.resolve("../../dist/chunks/merlon.js");
const RUNTIMES = {
  Deno: [Deno.execPath(), "run", "-A"],
  Bun: ["npx", "-y", "bun@1.5.0", "--no-install"],
  Node: ["node"],
};

const run = ([command, ...args]: string[]) => execFileSync(command, args, { encoding: "utf8" });

const measure = fileURLToPath(import.meta.resolve("./measure.ts"));
const program = Deno.makeTempFileSync({ suffix: ".mjs" });
try {
  run([Deno.execPath(), "bundle", "-q", "-o", program, measure]);
  for (const size of Deno.args.length > 0 ? Deno.args : ["256"]) {
    const table: Record<string, Record<string, number>> = {};
    for (const [runtime, command] of Object.entries(RUNTIMES)) {
      const ratios: Record<string, number> = JSON.parse(run([...command, program, PACKAGE, size]));
      for (const work in ratios) (table[`${work}, ${size} B`] ??= {})[runtime] = ratios[work];
    }
    console.table(table);
  }
} finally {
  Deno.removeSync(program);
}

// The pool's speed-up on Deno, Bun and Node. An argument keeps only the cases whose name holds it.
//
//   deno task bench:pool [words]

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { stdio: "inherit" });

const folder = Deno.makeTempDirSync({ prefix: "merlon-" });
try {
  Deno.writeTextFileSync(`${folder}/package.json`, '{ "type": "module" }');
  for (const source of ["./measure.ts", "./bare_worker.ts", "../../workers/worker.ts"]) {
    const name = /(\w+)\.ts$/.exec(source)![1];
    run(Deno.execPath(), "bundle", "-q", "-o", `${folder}/${name}.js`, path(source));
  }
  const commands = {
    Deno: [Deno.execPath(), "run", "-A", path("measure.ts")],
    Bun: ["npx", "-y", "bun@1.5.0", "--no-install", `${folder}/measure.js`],
    Node: ["node", `${folder}/measure.js`],
  };
  for (const [name, [command, ...args]] of Object.entries(commands)) {
    console.log(`\n${name}\n`);
    run(command, ...args, ...Deno.args);
  }
} finally {
  Deno.removeSync(folder, { recursive: true });
}

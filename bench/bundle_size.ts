// The size of minified bundles, and the time from import to a first AES-GCM result in a new process.
//
//   deno task bench:bundle [runtime command…]     by default Deno and Node

import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUDGETS, bundle } from "../tools/bundle.ts";
import { ROOT } from "../tools/workspace.ts";

const RUNS = 15;
const COLD_START_TARGET = 10;

const WITH_CIPHER = `
  const cipher = m.Cipher.getInstance("AES/GCM/NoPadding");
  cipher.init(1, new m.SecretKeySpec(key, "AES"), new m.GCMParameterSpec(128, new Uint8Array(12)));
  cipher.doFinal(message);`;
const FIRST_USE = {
  seal: "m.seal(key, message);",
  slim: WITH_CIPHER,
  cipher: WITH_CIPHER,
  everything: WITH_CIPHER,
};

const runtimes = Deno.args.length > 0 ? Deno.args : ["deno run -A", "node"];
const folder = mkdtempSync(join(tmpdir(), "merlon-"));

function shell(command: string): string {
  return execSync(command, { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

/** The median of several new processes, in milliseconds. */
function coldStart(runtime: string): number {
  const run = () => Number(shell(`${runtime} start.mjs`));
  return Array.from({ length: RUNS }, run).sort((a, b) => a - b)[RUNS >> 1];
}

try {
  const tarball = shell(`npm pack --silent "${ROOT}"`).trim().split("\n").at(-1);
  shell(`npm install --silent --prefix . ./${tarball}`);
  for (const name of ["seal", "slim", "cipher", "everything"] as const) {
    const { program, limit } = BUDGETS[name];
    const { code, gzipped } = await bundle(folder, program);
    const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} KB`;
    console.log(
      `${name}: ${kilobytes(code.length)}, gzipped ${kilobytes(gzipped)} (target ${
        limit / 1000
      } KB)`,
    );
    writeFileSync(join(folder, "bundle.mjs"), code);
    writeFileSync(
      join(folder, "start.mjs"),
      `const key = new Uint8Array(32), message = new Uint8Array(64), start = performance.now();
      const m = await import("./bundle.mjs");
      ${FIRST_USE[name]}
      const elapsed = performance.now() - start;
      console.log(String(elapsed));`,
    );
    for (const runtime of runtimes) {
      const target = name === "slim" ? ` (target ${COLD_START_TARGET} ms)` : "";
      console.log(`  first result on ${runtime}: ${coldStart(runtime).toFixed(1)} ms${target}`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}

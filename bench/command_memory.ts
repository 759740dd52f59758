// The command's peak memory on a 400 MiB and a 4 GiB file. It needs 8 GiB in the temporary folder.

import { fileURLToPath } from "node:url";

const SIZES = { "400 MiB": 400 * 2 ** 20, "4 GiB": 4 * 2 ** 30 };
const MAX_MEGABYTES = 300;
const MAX_GROWTH = 1.2;

const REPORT = `addEventListener("unload", () => console.error(process.resourceUsage().maxRSS))`;
const COMMAND = fileURLToPath(new URL("../cli/mod.ts", import.meta.url));

/** Runs the command, and returns its peak resident memory in MB. */
function merlon(...args: string[]): number {
  const { success, stderr } = new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "-A",
      "--preload",
      `data:text/javascript,${encodeURIComponent(REPORT)}`,
      COMMAND,
      ...args,
    ],
  }).outputSync();
  const report = new TextDecoder().decode(stderr);
  if (!success) throw new Error(report);
  return Number(report) * 1024 / 1e6;
}

const folder = Deno.makeTempDirSync({ prefix: "merlon-" });
const [key, plain, sealed] = ["key", "plain", "sealed"].map((name) => `${folder}/${name}`);
const peaks: Record<string, number[]> = { encrypt: [], decrypt: [] };
try {
  merlon("keygen", "-o", key);
  for (const [label, size] of Object.entries(SIZES)) {
    Deno.writeFileSync(plain, new Uint8Array(0));
    Deno.truncateSync(plain, size);
    for (const [action, from, to] of [["encrypt", plain, sealed], ["decrypt", sealed, plain]]) {
      const start = performance.now();
      const peak = merlon(action, "-k", key, from, "-o", to, "--force");
      console.log(
        `${action} ${label}: peak ${peak.toFixed(0)} MB, ${
          (size / 1e3 / (performance.now() - start)).toFixed(0)
        } MB/s`,
      );
      peaks[action].push(peak);
    }
  }
} finally {
  Deno.removeSync(folder, { recursive: true });
}

for (const [action, [small, large]] of Object.entries(peaks)) {
  const met = large < MAX_MEGABYTES && large <= MAX_GROWTH * small;
  console.log(
    `${action}: ${(large / small).toFixed(2)}× the memory for 10× the file, ${
      met ? "within" : "outside"
    } the target`,
  );
  if (!met) Deno.exitCode = 1;
}

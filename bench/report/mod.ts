// Measures every case on Deno, Bun and Node, and rewrites the tables and the chart of
// docs/performance.md. It needs Node, a JDK, and Debian's libbcprov-java, libjasypt-java and botan.

import { execFileSync, spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { type Case, TABLES } from "./cases.ts";
import { chart } from "./chart.ts";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { encoding: "utf8" }).trim();

const CLASS_PATH = "/usr/share/java/bcprov.jar:/usr/share/java/jasypt.jar";
const cases = Object.values(TABLES).flat();

/** Calls a second of the peers outside JavaScript. */
function foreignRates(): Map<Case, number> {
  const onJvm = cases.flatMap((entry) =>
    "jvm" in entry.peer ? [[entry, entry.peer.jvm] as const] : []
  );
  const lines = run("java", "-cp", CLASS_PATH, path("Rates.java"), ...onJvm.map(([, name]) => name))
    .split("\n");
  const rates = new Map(onJvm.map(([entry], i) => [entry, Number(lines[i])]));
  for (const entry of cases) {
    if (!("botan" in entry.peer)) continue;
    const results = JSON.parse(
      run(
        "botan",
        "speed",
        "--format=json",
        "--msec=900",
        `--buf-size=${entry.size}`,
        entry.peer.botan,
      ),
    );
    rates.set(entry, results.find(({ op }: { op: string }) => op === "encrypt").bps / entry.size);
  }
  return rates;
}

function measureRuntimes(): { name: string; version: string; results: number[][] }[] {
  const bundle = Deno.makeTempFileSync({ suffix: ".mjs" });
  try {
    run(Deno.execPath(), "bundle", "-q", "-o", bundle, path("measure.ts"));
    const commands = {
      Deno: [Deno.execPath(), "run", "-A", path("measure.ts")],
      Bun: ["npx", "-y", "bun@1.5.0", "--no-install", bundle],
      Node: ["node", bundle],
    };
    return Object.entries(commands).map(([name, [command, ...args]]) => ({
      name,
      ...JSON.parse(run(command, ...args)),
    }));
  } finally {
    Deno.removeSync(bundle);
  }
}

const foreign = foreignRates();
const runtimes = measureRuntimes();

/** Merlon's calls a second and its ratio to the peer, on each runtime. */
function figuresOf(entry: Case): { rate: number; ratio: number }[] {
  return runtimes.map(({ results }) => {
    const [rate, peerRate = foreign.get(entry)!] = results[cases.indexOf(entry)];
    return { rate, ratio: rate / peerRate };
  });
}

function tableOf(heading: string, rows: Case[]): string {
  const header = ["Work", "Peer", ...runtimes.map(({ name }) => name)];
  const body = rows.map((entry) => [
    entry.work,
    entry.peerName,
    ...figuresOf(entry).map(({ rate, ratio }) => {
      const own = Number((entry.size > 1024 ? rate * entry.size / 1e6 : 1e6 / rate).toPrecision(3))
        .toLocaleString("en");
      return `**${ratio.toFixed(ratio < 10 ? 2 : 0)}×** (${own} ${
        entry.size > 1024 ? "MB/s" : "µs"
      })`;
    }),
  ]);
  return `### ${heading}\n\n${
    [header, header.map(() => "---"), ...body].map((row) => `| ${row.join(" | ")} |\n`).join("")
  }`;
}

const jdk = /"(.*?)"/.exec(spawnSync("java", ["-version"], { encoding: "utf8" }).stderr)![1];
const setting = `Measured on ${cpus().length} cores of an ${cpus()[0].model}, with ${
  runtimes.map(({ name, version }) => `${name} ${version}`).join(", ")
}, OpenJDK ${jdk} and Botan ${run("botan", "version")}.\n`;

const page = path("../../docs/performance.md");
const tables = [setting, ...Object.entries(TABLES).map(([heading, rows]) => tableOf(heading, rows))]
  .join("\n");
Deno.writeTextFileSync(
  page,
  Deno.readTextFileSync(page).replace(
    /(<!-- report -->)[^]*(<!-- end of report -->)/,
    `$1\n\n${tables}\n$2`,
  ),
);

const charted = Object.values(TABLES).slice(0, 2).flat()
  .map((entry) => ({
    label: `${entry.work} (${entry.peerName})`,
    ratios: figuresOf(entry).map(({ ratio }) => ratio),
  }));
const picture = path("../../docs/performance.svg");
Deno.writeTextFileSync(
  picture,
  chart("Merlon's speed as a multiple of the peer's", runtimes.map(({ name }) => name), charted),
);
run(Deno.execPath(), "fmt", "-q", page, picture);
console.log(tables);

// Prints, as JSON, the calls a second of Merlon and of each JavaScript peer on this runtime.

import process from "node:process";
import { bestRates } from "../rates.ts";
import { noise } from "../support.ts";
import { TABLES } from "./cases.ts";

const results: number[][] = [];
for (const { size, merlon, peer } of Object.values(TABLES).flat()) {
  const message = noise(size);
  const calls = [merlon, peer].filter((side) => typeof side === "function").map((side) =>
    side(message)
  );
  results.push(await bestRates(calls));
}
const { deno, bun, node } = process.versions;
console.log(JSON.stringify({ version: deno ?? bun ?? node, results }));

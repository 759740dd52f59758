// Runs a case's plain loop on data of its own, so that nothing crosses threads but the word to start.

import { parentPort } from "node:worker_threads";
import { CASES } from "./cases.ts";

let prepared: { index: number; run(): unknown } | undefined;

parentPort!.on("message", async (index: number) => {
  if (prepared?.index !== index) prepared = { index, run: CASES[index].prepare() };
  await prepared.run();
  parentPort!.postMessage(null);
});

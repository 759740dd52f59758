// Prints, as JSON, each case's ratio to noble on this runtime. Takes a module's URL and a size.

import process from "node:process";
import { bestRates } from "../rates.ts";
import { everydayCases } from "./cases.ts";

const [module, size] = process.argv.slice(2);
const message = crypto.getRandomValues(new Uint8Array(Number(size)));
const ratios: Record<string, number> = {};
for (const { work, merlon, noble } of everydayCases(await import(module))) {
  const [own, peer] = await bestRates([merlon(message), noble(message)]);
  ratios[work] = Number((own / peer).toFixed(2));
}
console.log(JSON.stringify(ratios));

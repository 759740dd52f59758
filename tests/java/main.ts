// Checks every name in Merlon's tables against a live JVM, with seeded random inputs.
//
//   deno task test:java [--seed 1] [--rounds 1] [--only pattern]
//
// It needs a JDK (17 or later), Bouncy Castle, Jasypt, OpenSSL 3 and Debian's root certificates, and
// installs nothing. It looks for Debian's jars, or for those that MERLON_BCPROV and MERLON_JASYPT
// name.

import { parseArgs } from "node:util";
import * as merlon from "../../mod.ts";
import { cipherRows, type Row, rowsOf } from "../support/setups.ts";
import * as ciphers from "./ciphers.ts";
import { Jvm } from "./jvm.ts";
import { type Check, Runner } from "./runner.ts";
import * as services from "./services.ts";
import { checkAgreement, checkSignature } from "./signatures.ts";
import { checkStores } from "./stores.ts";

/** Merlon's Kyber cipher is HPKE. Bouncy Castle's wraps keys in another way, under the same name. */
const CIPHERS = cipherRows().filter(({ service }) => service.algorithm !== "Kyber");
const PARAMETER_CHECKS = [ciphers.checkReportedParameters, ciphers.checkDrawnParameters];

function isPbeCipher({ provider, name }: Row): boolean {
  return /^PBE/i.test(name) && !!merlon.Security.getProvider(provider)!.getService("Cipher", name);
}

const SUITES: [title: string, rows: Row[], checks: Check[]][] = [
  ["Cipher", CIPHERS, [ciphers.checkEncryption, ciphers.checkWrap]],
  [
    "Cipher.getParameters",
    CIPHERS.filter(({ name }) => !name.includes("/") || name.endsWith("/NoPadding")),
    PARAMETER_CHECKS,
  ],
  ["Mac", rowsOf("Mac"), [services.checkMac]],
  ["MessageDigest", rowsOf("MessageDigest"), [services.checkDigest]],
  ["SecretKeyFactory", rowsOf("SecretKeyFactory"), [services.checkSecretKeyFactory]],
  ["KeyGenerator", rowsOf("KeyGenerator"), [services.checkKeyGenerator]],
  ["KeyFactory", rowsOf("KeyFactory"), [services.checkKeyFactory]],
  ["AlgorithmParameters", rowsOf("AlgorithmParameters"), [services.checkAlgorithmParameters]],
  ["Signature", rowsOf("Signature"), [checkSignature]],
  ["KeyAgreement", rowsOf("KeyAgreement"), [checkAgreement]],
  ["Jasypt", rowsOf("SecretKeyFactory").filter(isPbeCipher), [services.checkJasypt]],
];

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    rounds: { type: "string", default: "1" },
    only: { type: "string", default: "" },
  },
});
// Drawing parameters meets many refusals, and no report shows a stack.
Error.stackTraceLimit = 0;
const jvm = new Jvm(), java = jvm.api, only = new RegExp(options.only, "i");
const bc = java.Security.getProvider("BC")!, runner = new Runner(java, options.seed);
const lacking: string[] = [];
let agreed = 0, differed = 0;

console.log(`Seed ${options.seed}, against ${bc.getInfo()}`);
for (const [title, rows, checks] of SUITES) {
  const before = agreed;
  for (const row of rows) {
    const label = `${title} ${row.provider} ${row.name}`;
    if (!only.test(label)) continue;
    const verdicts = runner.verdicts(label, row, checks, Number(options.rounds));
    if (verdicts.includes("differs")) differed++;
    else if (verdicts.includes("agrees")) agreed++;
    else if (checks !== PARAMETER_CHECKS) lacking.push(label);
  }
  console.log(`${title}: ${agreed - before} names agree`);
}
await jvm.close();

if (only.test("CertificateFactory KeyStore")) {
  const counts = await checkStores();
  agreed += counts.agreed;
  differed += counts.differed;
  console.log(`Certificates and key stores: ${counts.agreed} agree`);
}

console.log("\nSkipped, because Bouncy Castle 1.72 differs from its later releases:");
for (const fault of runner.skipped) console.log(`  ${fault}`);
console.log("\nInputs that Merlon takes, and that this JVM fails on even by itself:");
for (const [reason, labels] of runner.beyondJava) {
  console.log(`  ${reason}\n    ${labels.size} names, such as ${[...labels][0]}`);
}
console.log("\nNames that this JVM lacks:");
for (const [group, labels] of Map.groupBy(lacking, (label) => label.replace(/ \S+$/, ""))) {
  console.log(`  ${group}: ${labels.map((label) => label.slice(group.length + 1)).join(", ")}`);
}
console.log(`\n${agreed} names agree, ${differed} differ, ${lacking.length} are not in this JVM`);
Deno.exit(differed > 0 || agreed === 0 ? 1 : 0);

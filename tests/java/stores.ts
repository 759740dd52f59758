// Certificates and key stores against Java, keytool and OpenSSL, in both directions.

import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import * as merlon from "../../mod.ts";
import { describeCertificate, describeStore } from "../provider/pki/describe.ts";
import { factory, leaf, loaded, storeFile } from "../provider/pki/support.ts";
import { classPath } from "./jvm.ts";

/** What was checked, what Merlon gave, and what it should have given. */
type Outcome = [label: string, ours: string, theirs: string];

const PASSWORD = "changeit";
const DEBIAN_ROOTS = "/etc/ssl/certs/ca-certificates.crt";
const FAST_START = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"];
const TYPES = [["PKCS12", "SunJCE"], ["JKS", "SunJCE"], ["JCEKS", "SunJCE"], ["BKS", "BC"], [
  "PKCS12",
  "BC",
]];

/** Runs a program, and returns what it printed. */
async function run(program: string, args: string[], input = ""): Promise<string> {
  const child = new Deno.Command(program, {
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const [{ success, stdout, stderr }] = await Promise.all([
    child.output(),
    new Blob([input]).stream().pipeTo(child.stdin),
  ]);
  if (success) return merlon.newString(stdout);
  throw new Error(
    `${program} ${args.join(" ")}: ${merlon.newString(stdout)}${merlon.newString(stderr)}`,
  );
}

/** The answers of Stores.java. */
async function askJava(requests: string[][]): Promise<string[]> {
  const source = fileURLToPath(import.meta.resolve("./Stores.java"));
  const input = requests.map((fields) => `${fields.join("\t")}\n`).join("");
  return (await run("java", [...FAST_START, "-cp", classPath(), source], input)).split("\n");
}

const keytool = (...args: string[]) =>
  run("keytool", [...FAST_START.map((flag) => `-J${flag}`), ...args, "-storepass", PASSWORD]);

function ourStore(type: string, provider: string): merlon.KeyStore {
  const { key, chain } = leaf();
  const store = loaded(type, null, null, provider);
  store.setKeyEntry("Ключ", key, PASSWORD, chain);
  store.setCertificateEntry("root", chain[2]);
  // Bouncy Castle 1.72 has no secret keys in PKCS12.
  if (type === "JKS" || (type === "PKCS12" && provider === "BC")) return store;
  // Each key of JCEKS costs 200,000 iterations, and that format takes any algorithm's name.
  const others = type === "JCEKS" ? [] : ["DESede", "Blowfish", "ARCFOUR", "HmacSHA256"];
  for (const algorithm of ["AES", ...others]) {
    store.setKeyEntry(
      algorithm,
      merlon.KeyGenerator.getInstance(algorithm).generateKey(),
      PASSWORD,
      null,
    );
  }
  const secret = merlon.SecretKeyFactory.getInstance("PBE").generateSecret(
    new merlon.PBEKeySpec("s3cret"),
  );
  store.setKeyEntry("db", secret, PASSWORD, null);
  return store;
}

async function* withJava(): AsyncGenerator<Outcome> {
  const java = Deno.realPathSync((await run("sh", ["-c", "command -v java"])).trim());
  const cacerts = Deno.readFileSync(`${dirname(java)}/../lib/security/cacerts`);
  const trusted = loaded("JKS", cacerts, PASSWORD);
  const roots = [
    ...factory().generateCertificates(Deno.readFileSync(DEBIAN_ROOTS)),
    ...trusted.aliases().map((alias) => trusted.getCertificate(alias)!),
  ];
  const certificates = new Map(roots.map((root) => [root.getEncoded().toHex(), root]));
  const files = TYPES.map(([type, provider]) => ourStore(type, provider).store(PASSWORD));
  const answers = await askJava([
    ...certificates.keys().map((hex) => ["certificate", hex, "SunJCE"]),
    ["list", cacerts.toHex(), "JKS", "SunJCE", PASSWORD],
    ...TYPES.flatMap((pair, i) =>
      ["list", "copy"].map((verb) => [verb, files[i].toHex(), ...pair, PASSWORD])
    ),
  ]);
  for (const root of certificates.values()) {
    yield [`the root ${root.getSubjectDN()}`, describeCertificate(root), answers.shift()!];
  }
  yield ["cacerts", describeStore(trusted, null), answers.shift()!];
  for (const [i, [type, provider]] of TYPES.entries()) {
    const [listing, copy] = answers.splice(0, 2);
    const describe = (file: Uint8Array) =>
      describeStore(loaded(type, file, PASSWORD, provider), PASSWORD);
    yield [`our ${type} in ${provider}`, describe(files[i]), listing];
    yield [`${provider}'s ${type}`, describe(merlon.decodeHex(copy)), listing];
  }
}

async function* withKeytool(folder: string): AsyncGenerator<Outcome> {
  for (const type of ["PKCS12", "JKS", "JCEKS"]) {
    const [ours, theirs] = [`${folder}/ours.${type}`, `${folder}/theirs.${type}`];
    const store = ourStore(type, "SunJCE");
    Deno.writeFileSync(ours, store.store(PASSWORD));
    await keytool(
      ...["-importkeystore", "-noprompt", "-srckeystore", ours, "-srcstorepass", PASSWORD],
      ...["-destkeystore", theirs, "-deststoretype", type],
    );
    const copy = loaded(type, Deno.readFileSync(theirs), PASSWORD);
    yield [
      `${type} through keytool`,
      describeStore(copy, PASSWORD),
      describeStore(store, PASSWORD),
    ];
  }
}

async function* withOpenSsl(folder: string): AsyncGenerator<Outcome> {
  const [ours, pem, theirs] = ["ours.p12", "all.pem", "theirs.p12"].map((name) =>
    `${folder}/${name}`
  );
  const { chain } = leaf();
  // OpenSSL encodes a key anew, so this one has its encoding already.
  const key = merlon.readPrivateKey(storeFile("openssl"), "password");
  const store = loaded("PKCS12", null);
  store.setKeyEntry("app", key, PASSWORD, chain);
  Deno.writeFileSync(ours, store.store(PASSWORD));
  await run("openssl", [
    "pkcs12",
    "-in",
    ours,
    "-passin",
    `pass:${PASSWORD}`,
    "-nodes",
    "-out",
    pem,
  ]);
  for (const options of [[], ["-legacy"]]) {
    await run("openssl", [
      "pkcs12",
      "-export",
      "-in",
      pem,
      "-name",
      "app",
      "-passout",
      `pass:${PASSWORD}`,
      "-out",
      theirs,
      ...options,
    ]);
    const copy = loaded("PKCS12", Deno.readFileSync(theirs), PASSWORD);
    yield [
      `PKCS12 through openssl ${options}`,
      describeStore(copy, PASSWORD),
      describeStore(store, PASSWORD),
    ];
  }
}

/** Runs all the checks, prints each that fails, and counts them. */
export async function checkStores(): Promise<{ agreed: number; differed: number }> {
  const folder = Deno.makeTempDirSync();
  const counts = { agreed: 0, differed: 0 };
  try {
    for (const outcomes of [withJava(), withKeytool(folder), withOpenSsl(folder)]) {
      for await (const [label, ours, theirs] of outcomes) {
        counts[ours === theirs ? "agreed" : "differed"]++;
        if (ours !== theirs) console.error(`FAILED ${label}:\n  ${ours}\n  is not\n  ${theirs}`);
      }
    }
    return counts;
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

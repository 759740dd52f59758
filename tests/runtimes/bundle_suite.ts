import { assert, assertEquals, assertLessOrEqual } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { BUDGETS, bundle } from "../../tools/bundle.ts";
import { folderWith, installed, run } from "./support.ts";

const SYMMETRIC_TABLES = {
  "aes": "aesTable",
  "ciphers64": "ciphers64Table",
  "ciphers128": "ciphers128Table",
  "digests": "digestsTable",
  "kalyna": "kalynaTable",
  "key-wrap": "keyWrapTable",
  "kmac": "kmacTable",
  "passwords": "passwordsTable",
  "random": "randomTable",
  "rc6": "rc6Table",
};

async function inputsOf(program: string, pattern: RegExp): Promise<string[]> {
  const { inputs } = await bundle(await installed(), program);
  return [...inputs.keys()].filter((path) => pattern.test(path));
}

/** What a program prints once it is bundled, away from any package. */
async function outputOf(program: string): Promise<string> {
  const { code } = await bundle(await installed(), program);
  return (await run(folderWith({ "main.mjs": code }), ["node", "main.mjs"])).trim();
}

describe("a bundle", () => {
  for (const [name, { program, limit }] of Object.entries(BUDGETS)) {
    it(`of ${name} is within ${limit} bytes after gzip`, async () => {
      assertLessOrEqual((await bundle(await installed(), program)).gzipped, limit);
    });
  }

  it("of seal has no provider", async () => {
    assertEquals(await inputsOf(BUDGETS.seal.program, /\/(jce|tables|providers)\//), []);
  });

  it("of the symmetric tables has neither ASN.1 nor elliptic curves", async () => {
    const program =
      Object.entries(SYMMETRIC_TABLES).map(([path, table]) =>
        `import { ${table} } from "merlon/tables/${path}"; registerTables(${table});`
      ).join("\n") + 'import { registerTables } from "merlon/slim"; export * from "merlon/slim";';
    for (const heavy of [/asn1/, /@noble\/curves/]) {
      assertEquals(await inputsOf(program, heavy), []);
      assert((await inputsOf(BUDGETS.everything.program, heavy)).length > 0);
    }
  });

  it("of the slim provider encrypts", async () => {
    // Test case 1 of McGrew and Viega's specification of GCM.
    const program = `${BUDGETS.slim.program}
      import { Cipher, GCMParameterSpec, SecretKeySpec } from "merlon/slim";
      const cipher = Cipher.getInstance("AES/GCM/NoPadding");
      const key = new SecretKeySpec(new Uint8Array(16), "AES");
      cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(128, new Uint8Array(12)));
      console.log(Buffer.from(cipher.doFinal()).toString("hex"));`;
    assertEquals(await outputOf(program), "58e2fccefa7e3061367f1d57a4e7455a");
  });

  it("of Cipher alone keeps the providers", async () => {
    const program = `import { Cipher } from "merlon";
      console.log(Cipher.getInstance("Twofish").getProvider().getName());`;
    assertEquals(await outputOf(program), "BC");
  });

  it("of one service has the tables of that service", async () => {
    const names = {
      KeyAgreement: "X25519",
      KeyFactory: "Ed25519",
      KeyStore: "JKS",
      MessageDigest: "BLAKE2B-512",
      SecretKeyFactory: "SCRYPT",
      Signature: "SHA256withRSA",
    };
    for (const [service, name] of Object.entries(names)) {
      const program = `import { ${service} } from "merlon";
        console.log(${service}.getInstance("${name}") instanceof ${service});`;
      assertEquals(await outputOf(program), "true");
    }
  });

  it("of the key reader alone keeps the providers", async () => {
    assertEquals(
      (await inputsOf('export { readPublicKey } from "merlon";', /\/providers\/services/)).length,
      1,
    );
  });
});

// Every class that a user constructs has an example in its doc comment. `deno task test` runs them.

import { assertEquals, assertGreater } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as merlon from "../../mod.ts";
import { members, modulesOf, read, ROOT } from "../../tools/workspace.ts";

/** Classes that users get from a factory, a parser or a constant, and do not construct. */
const HANDED_OUT = new Set(
  `
  ASN1Object ASN1Primitive DERNull StandardCharsets X509Certificate PEMEncryptedKeyPair
  DHPrivateKey DHPublicKey DSAPrivateKey DSAPublicKey ECPrivateKey EdECPrivateKey EdECPublicKey
  ElGamalPrivateKey MLDSAPrivateKey MLDSAPublicKey RSAPrivateCrtKey RSAPrivateKey XECPrivateKey
  XECPublicKey ECFieldElement PlainDSAEncoding StandardDSAEncoding SecretKeyWithEncapsulation
  LatticePrivateKey LatticePublicKey
`.trim().split(/\s+/),
);

const CLASS = /^(\/\*\*(?:(?!\*\/)[^])*\*\/\n)?(?:\/\/.*\n)*export class (\w+)/gm;

/** The concrete classes of the public API but the exceptions, which share their base's example. */
async function publicClasses() {
  const offered = new Set(Object.values(merlon));
  const files = members.flatMap((member) =>
    modulesOf(member).map((file) => join(member.folder, file))
  );
  const classes = [];
  for (const file of files) {
    for (const [, comment = "", name] of read(file).matchAll(CLASS)) {
      const value = (await import(pathToFileURL(join(ROOT, file)).href))[name];
      if (offered.has(value) && !(value.prototype instanceof Error)) {
        classes.push({ name, comment });
      }
    }
  }
  return classes;
}

describe("a class that users construct", () => {
  it("has an example", async () => {
    const classes = await publicClasses();
    assertGreater(classes.length, 200);
    const lacking = classes.filter(({ name, comment }) =>
      !HANDED_OUT.has(name) && !comment.includes("@example")
    );
    assertEquals(lacking.map(({ name }) => name), []);
  });
});

// Key stores that Merlon wrote. Never make them anew: they stand for what users have stored.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { KeyStore } from "../../../mod.ts";
import { leaf } from "./support.ts";

describe("a key store that Merlon wrote", () => {
  for (
    const [type, ending] of Object.entries({
      PKCS12: "p12",
      JKS: "jks",
      JCEKS: "jceks",
      BKS: "bks",
    })
  ) {
    it(`opens as ${type}`, () => {
      const file = Deno.readFileSync(
        new URL(`../../fixtures/formats/store.${ending}`, import.meta.url),
      );
      const store = KeyStore.getInstance(file, "outer");
      const { key, chain } = leaf();
      assertEquals([store.getType(), store.getKey("app", "inner").getS()], [type, key.getS()]);
      assertEquals(
        [...store.getCertificateChain("app"), store.getCertificate("root")].map((it) =>
          it.getEncoded()
        ),
        [...chain, chain[2]].map((it) => it.getEncoded()),
      );
      const secret = type === "JKS" ? undefined : "07".repeat(16);
      assertEquals(store.getKey("data", "inner")?.getEncoded().toHex(), secret);
    });
  }
});

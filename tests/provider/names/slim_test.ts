import { assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import { afterEach, describe, it } from "@std/testing/bdd";
import * as slim from "@merlon/slim";
import * as tables from "@merlon/tables";
import { aesGcmTable } from "@merlon/tables/aes-gcm";
import { chachaTable } from "@merlon/tables/chacha";
import * as ciphers from "@merlon/tables/groups/ciphers";
import * as hashing from "@merlon/tables/groups/hashing";
import * as signing from "@merlon/tables/groups/signing";
import * as stores from "@merlon/tables/groups/stores";
import config from "../../../provider/names/tables/deno.json" with { type: "json" };
import cases from "../../fixtures/java_cases.json" with { type: "json" };
import { replay } from "../../support/replay.ts";

const { Cipher, IllegalArgumentException, KeyGenerator, registerTables, Security } = slim;

const providerNames = () => Security.getProviders().map((provider) => provider.getName());

describe("registerTables", () => {
  afterEach(() => providerNames().forEach(Security.removeProvider));

  it("registers nothing until it is called, then SunJCE before BC", () => {
    assertEquals(providerNames(), []);
    registerTables(tables.rc6Table);
    assertEquals(providerNames(), ["SunJCE", "BC"]);
    assertEquals([...Security.getAlgorithms("Cipher")], ["RC6"]);
  });

  for (
    const [table, names] of [[aesGcmTable, /^AES\/GCM\//], [chachaTable, /^ChaCha/]] as const
  ) {
    it(`gives Java's bytes for ${names.source} from a table of its own`, () => {
      registerTables(table);
      const chosen = cases.filter(({ kind, name }) => kind === "cipher" && names.test(name!));
      assertEquals([chosen.length > 0, replay(slim, chosen)], [true, []]);
      assertThrows(() => Cipher.getInstance("AES/CBC/NoPadding"), slim.NoSuchAlgorithmException);
    });
  }

  it("keeps each provider's default size of AES key", () => {
    registerTables(aesGcmTable);
    const sizes = providerNames().map((provider) =>
      KeyGenerator.getInstance("AES", provider).generateKey().getEncoded().length
    );
    assertEquals(sizes, [16, 24]);
  });

  it("adds to the providers in a later call", () => {
    registerTables(aesGcmTable);
    registerTables(tables.rc6Table);
    assertEquals([...Security.getAlgorithms("Cipher")], ["AES/GCM/NOPADDING", "RC6"]);
  });

  it("refuses what is not a table, and then registers nothing", () => {
    for (const wrong of [null, "AES", {}, [aesGcmTable]]) {
      assertThrows(() => registerTables(aesGcmTable, wrong as never), IllegalArgumentException);
    }
    assertEquals(providerNames(), []);
  });

  it("gives way to the whole providers, and leaves them as they are", async () => {
    registerTables(aesGcmTable);
    const { BouncyCastleProvider } = await import("@merlon/providers");
    registerTables(aesGcmTable);
    assertEquals(providerNames(), ["SunJCE", "BC"]);
    assertInstanceOf(Security.getProvider("BC"), BouncyCastleProvider);
    assertEquals(Security.getProvider("BC")!.getService("Cipher", "AES/GCM/NoPadding"), null);
  });
});

describe("the name tables", () => {
  it("have a subpath each", async () => {
    const subpaths = Object.keys(config.exports).slice(1).map((subpath) => subpath.slice(2))
      .filter((subpath) => !subpath.startsWith("groups/"));
    const modules = await Promise.all(subpaths.map((path) => import(`@merlon/tables/${path}`)));
    const exported = modules.flatMap(Object.keys);
    assertEquals(Object.keys(tables).filter((name) => !exported.includes(name)), []);
  });

  it("keep the names of the two that were split", () => {
    const has = (table, name) => table.bc().some(({ algorithm }) => algorithm === name);
    for (
      const name of ["DES", "CAST6", "ARC4", "RC5-64", "SKIPJACKMAC", "BLOWFISHCMAC", "IDEA", "RC2"]
    ) {
      assertEquals(has(tables.ciphers64Table, name), true, name);
    }
    for (
      const name of [
        "Camellia",
        "ChaCha",
        "Poly1305-AES",
        "RC6-GMAC",
        "Rijndael",
        "Tnepres",
        "SM4",
        "Twofish",
      ]
    ) {
      assertEquals(has(tables.ciphers128Table, name), true, name);
    }
  });

  it("hold, in a group that a bundle may lack, only the types whose services bring it", () => {
    const typesIn = (group) => {
      const rows = Object.values(group).flatMap((table) => [table.sunJce?.(), table.bc?.()]);
      return [...new Set(rows.flat().flatMap((row) => row?.type ?? []))].sort().join(" ");
    };
    assertEquals(typesIn(hashing), "KeyGenerator Mac MessageDigest SecretKeyFactory");
    assertEquals(
      typesIn(signing),
      "AlgorithmParameterGenerator AlgorithmParameters KeyAgreement KeyFactory KeyPairGenerator Signature",
    );
    assertEquals(typesIn(stores), "CertificateFactory KeyStore");
  });

  it("share no name, so their order does not matter", () => {
    for (const column of ["sunJce", "bc"] as const) {
      const names = [ciphers, hashing, signing, stores].flatMap(Object.values).flatMap((table) => [
        ...new Set(
          (table[column]?.() ?? []).flatMap(({ type, algorithm, aliases = [] }) =>
            [algorithm, ...aliases].map((name) => `${type}.${name}`.toUpperCase())
          ),
        ),
      ]);
      assertEquals(names.sort().filter((name, i) => name === names[i + 1]), []);
    }
  });
});

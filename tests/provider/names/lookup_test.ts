// Look-ups are remembered, and rows are built late. Neither may change an answer.

import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { byName } from "@merlon/core/internal";
import * as m from "@merlon/merlon";
import { desTable } from "@merlon/tables";
import { tables } from "../../../provider/names/providers/providers.ts";

const owners = [...tables].filter((table) => table.owns);

function entriesOf(table, column) {
  return (table[column]?.() ?? []).flatMap(({ type, algorithm, aliases = [] }) =>
    [algorithm, ...aliases].map((name) => `${type}.${name}`.toUpperCase())
  );
}

/** A provider of no services that counts how often its table is read. */
function watched() {
  const provider = new m.Provider("Watched", "1", "", () => (provider.reads++, []));
  return Object.assign(provider, { reads: 0 });
}

describe("A table that owns common names", () => {
  it("is the only one that has them", () => {
    assert(owners.length > 0);
    for (const table of tables) {
      const entries = [...entriesOf(table, "sunJce"), ...entriesOf(table, "bc")];
      for (const { owns } of owners) {
        assertEquals(entries.some((entry) => owns.test(entry)), owns === table.owns, String(owns));
      }
    }
  });

  it("is built alone, and gives the services that the whole provider has", () => {
    const { sunJce } = desTable;
    let built = 0;
    desTable.sunJce = () => (built++, sunJce());
    try {
      const provider = new m.SunJCE();
      m.Cipher.getInstance("AES/CBC/PKCS5Padding", provider);
      m.Mac.getInstance("HmacSHA256", provider);
      const early = provider.getService("Cipher", "AES");
      assertEquals(built, 0);
      assertEquals(provider.getServices().map(String), new m.SunJCE().getServices().map(String));
      assert(provider.getServices().includes(early));
      assertEquals(built, 2);
    } finally {
      desTable.sunJce = sunJce;
    }
  });
});

describe("A look-up", () => {
  it("asks a later provider only when the earlier ones refuse", () => {
    const last = watched();
    m.Security.addProvider(last);
    try {
      const cipher = m.Cipher.getInstance("AES");
      m.MessageDigest.getInstance("MD5");
      assertEquals(last.reads, 0);
      assertThrows(() => cipher.init(1, new m.SecretKeySpec(new Uint8Array(5), "AES")));
      assertEquals(last.reads, 1);
    } finally {
      m.Security.removeProvider("Watched");
    }
  });

  it("follows a new service, a new provider and a new policy", () => {
    const own = new m.Provider("Own");
    const providerOf = () => m.MessageDigest.getInstance("MD5").getProvider();
    const stock = providerOf();
    try {
      m.Security.insertProviderAt(own, 1);
      assertStrictEquals(providerOf(), stock);
      own.putService({ type: "MessageDigest", algorithm: "md5", create: () => new m.MD5Digest() });
      assertStrictEquals(providerOf(), own);
      m.Security.removeProvider("Own");
      assertStrictEquals(providerOf(), stock);
      m.Security.setPolicy({ minimumGrade: "legacy" });
      assertThrows(providerOf, m.NoSuchAlgorithmException);
    } finally {
      m.Security.removeProvider("Own");
      m.Security.setPolicy({});
    }
  });

  it("explains a refused mode the second time too", () => {
    const attempt = () => m.Cipher.getInstance("AES/CBC/X923Padding", "SunJCE");
    const [first, second] = [1, 2].map(() => assertThrows(attempt, m.NoSuchPaddingException));
    assertEquals(second.message, first.message);
  });

  it("remembers neither endless nor long names", () => {
    let computed = 0;
    const lookUp = byName(() => ++computed);
    assertEquals([lookUp("a"), lookUp("a")], [1, 1]);
    assertEquals([lookUp("a".repeat(300)), lookUp("a".repeat(300))], [2, 3]);
    for (let i = 0; i < 300; i++) lookUp(String(i));
    assertEquals(lookUp("a"), 304);
  });
});

import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { IllegalArgumentException, IOException } from "@merlon/core";
import { ProxyAddressRestrictionData as Restriction } from "@merlon/proxy-restriction";
import { checkProperty, hex } from "../../support/data.ts";
import java from "../public-key/java.json" with { type: "json" };
import openssl from "../public-key/openssl.json" with { type: "json" };
import { assertSurvivesMutations } from "../public-key/support.ts";

function restriction(permit: string[], exclude: string[] = []) {
  const made = new Restriction();
  for (const range of permit) made.addPermittedIPAddressWithNetmask(range);
  for (const range of exclude) made.addExcludedIPAddressWithNetmask(range);
  return made;
}

describe("ProxyAddressRestrictionData", () => {
  it("has caNl's encodings, also in certificates", () => {
    for (const { permit, exclude, der, source, certificate } of java.restrictions) {
      const built = restriction(permit, exclude), read = new Restriction(hex(der));
      assertEquals(built.toASN1Primitive().getEncoded().toHex(), der);
      assertEquals([read.getPermittedAddresses(), read.getExcludedAddresses()], [permit, exclude]);
      const pem = `-----BEGIN CERTIFICATE-----\r\n${
        hex(certificate).toBase64()
      }\r\n-----END CERTIFICATE-----\r\n`;
      assert(
        built.equals(Restriction.getInstance(pem + openssl.sec1 + openssl.certificate, source)),
      );
      assertEquals(Restriction.getInstance(hex(certificate), !source), null);
    }
    assertThrows(
      () => Restriction.getInstance(openssl.sec1, true),
      IOException,
      "an EC private key",
    );
  });

  it("allows what is permitted and not excluded", () => {
    const both = restriction(["192.0.2.77/24", "2001:db8::/32", "10.0.0.1"], [
      "192.0.2.128/25",
      "2001:db8:1::/48",
      "::ffff:192.0.2.9",
    ]);
    const allowed = [
      "192.0.2.0",
      "192.0.2.127",
      "10.0.0.1",
      "::ffff:192.0.2.1",
      "[2001:DB8::1]",
      "2001:db8::1%eth0",
      hex("c0000201"),
    ];
    const refused = [
      "192.0.2.128",
      "192.0.3.0",
      "10.0.0.2",
      "::ffff:c000:280",
      "192.0.2.9",
      "2001:db8:1::",
      "::192.0.2.1",
      "32.1.13.184",
    ];
    assertEquals(allowed.filter((address) => !both.isAllowed(address)), []);
    assertEquals(refused.filter((address) => both.isAllowed(address)), []);
    for (
      const nothing of [restriction([]), restriction([], ["10.0.0.0/8"]), restriction(["::/0"])]
    ) {
      assertEquals(nothing.isAllowed("192.0.2.1"), false);
    }
    assert(restriction(["0.0.0.0/0"]).isAllowed("255.255.255.255"));
  });

  it("writes IPv6 as URLs do, and reads that back", () => {
    const groups = fc.array(fc.constantFrom(0, 0, 1, 0x10, 0xabcd), { minLength: 8, maxLength: 8 });
    checkProperty(
      fc.property(groups, fc.nat(128), (numbers, prefix) => {
        const full = numbers.map((group) => group.toString(16)).join(":");
        const short = `${new URL(`http://[${full}]`).hostname.slice(1, -1)}/${prefix}`;
        assertEquals(restriction([`${full}/${prefix}`]).getPermittedAddresses(), [short]);
        assert(restriction([short]).equals(restriction([`${full}/${prefix}`])));
      }),
      300,
    );
    assertEquals(Restriction.convert2strings([hex("0a000000ff00ff00")]), ["10.0.0.0/255.0.255.0"]);
  });

  it("refuses malformed ranges and addresses", () => {
    const bad = [
      "",
      "10.0.0/8",
      "10.0.0.256",
      "010.0.0.1",
      "10.0.0.0/33",
      "10.0.0.0/",
      "10.0.0.0/8/8",
      "10.0.0.0/::",
      "1::2::3",
      ":::",
      "1:2:3:4:5:6:7",
      "1:2:3:4::5:6:7:8",
      "1.2.3.4::",
      "::/129",
      "example.org",
    ];
    for (const text of bad) {
      assertThrows(() => restriction([text]), IllegalArgumentException, "address range");
      assertThrows(() => restriction([]).isAllowed(text), IllegalArgumentException, "IP address");
    }
  });

  it("reads the implicit tags of RFC 5280, and keeps names of other kinds", () => {
    assertEquals(new Restriction(hex("300ea00c300a8708c6336400fffffffc")).getPermittedAddresses(), [
      "198.51.100.0/30",
    ]);
    const withDnsName = "3009a00730053003820178", read = new Restriction(hex(withDnsName));
    assertEquals([read.getEncoded().toHex(), read.getIPSpaces()], [withDnsName, [[], []]]);
  });

  it("survives damage", () => {
    const { der, certificate, source } = java.restrictions[2];
    assertSurvivesMutations(
      hex(der),
      IOException,
      (bytes) => new Restriction(bytes).getPermittedAddresses(),
    );
    assertSurvivesMutations(
      hex(certificate),
      IOException,
      (bytes) => Restriction.getInstance(bytes, source),
    );
  });
});

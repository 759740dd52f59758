// What docs/security.md promises of private operations, which no result shows.

import host from "node:crypto";
import { assert, assertEquals, assertGreater, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { secretOf } from "@merlon/asymmetric";
import * as m from "../../../mod.ts";
import { withBackends } from "../../support/backends.ts";
import { agreed, countDraws, MESSAGE, pairOf, seededPair, sign } from "./signing.ts";
import { decrypt, encrypt, javaKeys } from "./support.ts";

/** A key that no factory would pass, which stands for a fault in memory. */
function faultyRsaKey(change: (numbers: object) => object) {
  return new m.RSAPrivateCrtKey(change({ ...secretOf(pairOf("RSA").getPrivate()) }));
}

describe("RSA's private operation on js", () => {
  const onJs = (test: () => void) => () => withBackends(["js"], test);

  it(
    "gives out no result that a fault has spoilt",
    onJs(() => {
      const key = faultyRsaKey((numbers) => ({ ...numbers, dp: numbers.dp ^ 2n }));
      assertThrows(() => sign("SHA256withRSA", key), m.SignatureException, "failed its check");
      assertThrows(() => decrypt("RSA/ECB/NoPadding", key, MESSAGE), m.BadPaddingException);
    }),
  );

  it(
    "raises a blinded input, and another each time",
    onJs(() => {
      // Without e there is no check. Under a wrong coefficient the map is then not multiplicative, so
      // the blinding does not cancel and shows in the result.
      const key = faultyRsaKey((numbers) => ({
        ...numbers,
        e: 0n,
        qInverse: numbers.qInverse + 1n,
      }));
      const results = [0, 1, 2].map(() => decrypt("RSA/ECB/NoPadding", key, MESSAGE).toHex());
      assertEquals(new Set(results).size, 3);
    }),
  );

  it(
    "draws a new blinding pair every 32 uses",
    onJs(() => {
      const key = seededPair("RSA", 512).getPrivate();
      const drew = Array.from(
        { length: 65 },
        () => countDraws(() => sign("SHA256withRSA", key)) > 0,
      );
      assertEquals([...drew.keys()].filter((use) => drew[use]), [0, 32, 64]);
    }),
  );
});

describe("blinding", () => {
  it("hides ElGamal's exponent", () => {
    const { publicKey, privateKey } = javaKeys("ElGamal");
    const sealed = encrypt("ElGamal", publicKey, MESSAGE);
    assertGreater(countDraws(() => decrypt("ElGamal", privateKey, sealed)), 0);
  });

  it("hides a nonce from its inversion, even in a deterministic signature", () => {
    const key = pairOf("EC").getPrivate();
    sign("SHA256withECDDSA", key);
    assertGreater(countDraws(() => sign("SHA256withECDDSA", key)), 0);
  });

  it("hides an EC private value on js", () => {
    const pair = pairOf("EC");
    const agreement = m.KeyAgreement.getInstance("ECDH");
    withBackends(["js"], () => {
      agreement.init(pair.getPrivate());
      assertGreater(countDraws(() => agreement.doPhase(pair.getPublic(), true)), 0);
    });
  });
});

describe("destroy", () => {
  for (const name of ["Ed25519", "X448", "ML-DSA-44", "ML-KEM"]) {
    it(`wipes the bytes of an ${name} key`, () => {
      const key = seededPair(name).getPrivate();
      const secret = secretOf(key);
      key.destroy();
      const held = secret instanceof Uint8Array ? [secret] : [secret.seed, secret.expanded];
      assertEquals(held.map((bytes) => bytes.some(Boolean)), held.map(() => false));
    });
  }
});

/** Whether `action` fills an array with zeros that held `secret`. */
function wipes(secret: Uint8Array, action: () => void) {
  const { fill } = Uint8Array.prototype;
  let wiped = false;
  Uint8Array.prototype.fill = function (...args) {
    wiped ||= args[0] === 0 && this.toHex() === secret.toHex();
    return fill.apply(this, args);
  };
  try {
    action();
  } finally {
    delete Uint8Array.prototype.fill;
  }
  return wiped;
}

describe("copies that no method shows", () => {
  it("go with a private key", () => {
    const key = pairOf("RSA").getPrivate();
    assert(wipes(key.getEncoded(), () => key.destroy()));
  });

  it("go with a key agreement", () => {
    const pair = pairOf("EC");
    const agreement = agreed("ECDH@BC", pair.getPrivate(), pair.getPublic());
    assert(wipes(agreement.generateSecret(), () => agreement.destroy()));
  });
});

describe("XDH", () => {
  it("refuses a secret of zeros even from a host that lets it pass", () => {
    const pair = seededPair("X25519");
    assertEquals(agreed("XDH", pair.getPrivate(), pair.getPublic()).getBackend(), "native");
    const real = host.diffieHellman;
    host.diffieHellman = () => new Uint8Array(32);
    try {
      assertThrows(
        () => agreed("XDH", pair.getPrivate(), pair.getPublic()),
        m.InvalidKeyException,
        "all zeros",
      );
    } finally {
      host.diffieHellman = real;
    }
  });
});

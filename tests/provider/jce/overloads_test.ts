// Each argument of Java's overloads (OpenJDK 17) is used or refused.

import { assertEquals, assertInstanceOf, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "@merlon/merlon";
import { hex, seededBytes, seededRandom } from "../../support/data.ts";

const bytes = (length = 32) => seededBytes(length);
const key = () => new m.SecretKeySpec(bytes(16), "AES");
const iv = () => new m.IvParameterSpec(bytes(16));
const sink = () => new m.ByteArrayOutputStream();
const pair = m.KeyPairGenerator.getInstance("ML-KEM").generateKeyPair();
const encapsulator = () =>
  m.KEM.getInstance("ML-KEM").newEncapsulator(pair.getPublic(), seededRandom());
const encapsulation = encapsulator().encapsulate().encapsulation();

const maker = (service, name, ...init) => () => {
  const made = m[service].getInstance(name);
  if (init.length > 0) made.init(...init);
  return made;
};
const cipher = maker("Cipher", "AES/CTR/NoPadding", 1, key(), iv());
const mac = maker("Mac", "HmacMD5", key());
const digest = maker("MessageDigest", "MD5");
const bcParameters = () => m.AlgorithmParameters.getInstance("AES", "BC");
const random = () => new m.SecureRandom();

/** The longest overload of each method that takes several arguments: receiver, name, arguments. */
const OVERLOADS = () => [
  [cipher, "init", 1, key(), iv(), random()],
  [cipher, "init", 1, key(), random()],
  [cipher, "update", bytes(), 1, 16, bytes(), 2],
  [cipher, "doFinal", bytes(), 1, 16, bytes(), 2],
  [cipher, "doFinal", bytes(), 1],
  [maker("Cipher", "AES/GCM/NoPadding", 1, key()), "updateAAD", bytes(), 1, 2],
  [maker("Cipher", "AES/CTR/NoPadding", 4, key(), iv()), "unwrap", bytes(), "AES", 3],
  [mac, "init", key(), null],
  [mac, "update", bytes(), 1, 2],
  [mac, "doFinal", bytes(), 1],
  [digest, "update", bytes(), 1, 2],
  [digest, "digest", bytes(), 1, 16],
  [() => m.MessageDigest, "isEqual", bytes(), bytes()],
  [maker("KeyGenerator", "AES"), "init", 128, random()],
  [maker("KeyPairGenerator", "EC"), "initialize", 256, random()],
  [maker("KEM", "ML-KEM"), "newEncapsulator", pair.getPublic(), null, random()],
  [maker("KEM", "ML-KEM"), "newDecapsulator", pair.getPrivate(), null],
  [encapsulator, "encapsulate", 1, 17, "AES"],
  [
    () => m.KEM.getInstance("ML-KEM").newDecapsulator(pair.getPrivate()),
    "decapsulate",
    encapsulation,
    1,
    17,
    "AES",
  ],
  [bcParameters, "init", bytes(16), "RAW"],
  [random, "nextInt", 1, 7],
  [random, "nextLong", 1n, 7n],
  [random, "nextDouble", 1, 7],
  [random, "nextFloat", 1, 7],
  [random, "nextGaussian", 1, 7],
  [random, "nextBytes", bytes(), undefined],
  [random, "reseed", undefined],
  ...["ints", "longs", "doubles"].map((name) => [random, name, 3n, 1, 7]),
  [() => m.SecureRandom, "getInstance", "DRBG", "SunJCE"],
  [() => m.Security, "getProviders", "Cipher.AES"],
  [() => m.Security, "insertProviderAt", new m.SunJCE(), 1],
  [() => m.Security, "setProperty", "crypto.policy", "unlimited"],
  [() => m.Security.getProvider("BC").getService("Cipher", "AES"), "newInstance", null],
  [() => m.Base64, "encode", bytes(), 1, 2, sink()],
  [() => m.Base64, "decode", m.getBytes("-aGk="), 1, 4, sink()],
  [() => m.Base64, "getMimeEncoder", 64, hex("0a")],
  [() => m.Base64.getEncoder(), "encode", bytes(3), bytes()],
  [() => m.Base64.getDecoder(), "decode", m.getBytes("aGk="), bytes()],
  [() => m.Hex, "encode", bytes(), 1, 2, sink()],
  [() => m.Hex, "decode", m.getBytes("00"), sink()],
  [() => m.Hex, "decodeStrict", "-00", 1, 2],
  [() => new m.ByteArrayInputStream(bytes()), "read", bytes(), 1, 2],
  [() => new m.ByteArrayInputStream(bytes()), "readNBytes", bytes(), 1, 2],
  [sink, "write", bytes(), 1, 2],
  [() => m, "newString", bytes(), 1, 2, "GBK"],
  [() => m, "bigIntegerOf", 1, bytes(), 1, 2],
  ...[
    ["SecretKeySpec", bytes(), 1, 16, "AES"],
    ["IvParameterSpec", bytes(), 1, 16],
    ["GCMParameterSpec", 128, bytes(), 1, 12],
    ["AEADParameterSpec", bytes(), 128, bytes()],
    ["ChaCha20ParameterSpec", bytes(12), 1],
    ["RC2ParameterSpec", 40, bytes(), 1],
    ["RC5ParameterSpec", 0, 12, 32, bytes(), 1],
    ["PBEParameterSpec", bytes(), 1, iv()],
    ["X509EncodedKeySpec", bytes(), "RSA"],
    ["PKCS8EncodedKeySpec", bytes(), "RSA"],
    ["ByteArrayInputStream", bytes(), 1, 2],
  ].map((
    [name, ...given],
  ) => [() => ({ [name]: (...all) => new m[name](...all) }), name, ...given]),
];

/** All that a call gives: its result, what the result's getters tell, and its arrays afterwards. */
function outcome([receiver, method, ...given]) {
  const result = receiver()[method](...given);
  const getters = [
    "getEncoded",
    "getIV",
    "getNonce",
    "getSalt",
    "getAssociatedData",
    "readAllBytes",
  ];
  const arrays = given.filter(ArrayBuffer.isView).map((array) => new Uint8Array(array));
  return [
    typeof result !== "object" || ArrayBuffer.isView(result)
      ? result
      : getters.map((name) => result?.[name]?.()),
    arrays,
  ];
}

describe("Java's overloads", () => {
  it("work, and notice junk in place of any argument", () => {
    OVERLOADS().forEach(([receiver, method, ...given], row) => {
      receiver()[method](...given);
      for (const position of given.keys()) {
        const junk = OVERLOADS()[row].slice(2).with(position, true);
        assertThrows(
          () => receiver()[method](...junk),
          m.MerlonException,
          "",
          `${method}, row ${row}, argument ${position}`,
        );
      }
    });
  });

  it("take an Int8Array for any array", () => {
    OVERLOADS().forEach((call, row) => {
      if (!call.some(ArrayBuffer.isView) || call[1] === "nextBytes") return;
      const signed = call.map((value) =>
        value instanceof Uint8Array ? new Int8Array(value) : value
      );
      assertEquals(outcome(signed), outcome(call), `${call[1]}, row ${row}`);
    });
    const filled = new Int8Array(32);
    random().nextBytes(filled);
    assertNotEquals(filled, new Int8Array(32));
    assertEquals(m.decodeHex(new Int8Array(hex("fffe66006600"))), hex("ff"));
    assertThrows(() => cipher().init(1, key(), new Int8Array(16)), Error, "IvParameterSpec(iv)");
  });

  it("that Merlon lacks, and near misses, are refused", () => {
    const calls = [
      [cipher, "update", bytes(), bytes()], // Two ByteBuffers.
      [cipher, "doFinal", bytes(), bytes()],
      [cipher, "init", 1, key(), random(), iv()],
      [maker("KeyGenerator", "AES"), "init", random(), 256],
      [mac, "doFinal", bytes(), 0, 16],
      [mac, "update", 1, 0, 1],
      [digest, "update", 1, 0, 1],
      [bcParameters, "init", iv(), "RAW"],
      [() => m.SecureRandom, "getInstance", "DRBG", {}, "SunJCE"],
      [() => m.Security, "getProviders", "Cipher.AES KeySize:256"],
      [() => m.Security, "getProviders", new Map()],
      [() => m.Security, "setProperty", "crypto.policy", "limited"],
    ];
    for (const call of calls) assertThrows(() => outcome(call), m.MerlonException);
    assertThrows(
      () => new m.Provider.Service(new m.SunJCE(), "Cipher", "AES", "a.Class"),
      m.IllegalArgumentException,
    );
  });
});

describe("Cipher.init with a certificate", () => {
  const rsa = m.KeyFactory.getInstance("RSA").generatePublic(
    new m.RSAPublicKeySpec(2n ** 512n - 569n, 3n),
  );
  function start(opmode, critical, allowed) {
    class Mine extends m.Certificate {
      verify() {}
      getPublicKey = () => rsa;
      getCriticalExtensionOIDs = () => critical ? ["2.5.29.15"] : [];
      getKeyUsage = () => Array.from({ length: 9 }, (_, bit) => bit === allowed);
    }
    const started = m.Cipher.getInstance("RSA/ECB/NoPadding");
    started.init(opmode, new Mine(), random());
    return started;
  }

  it("uses its key, if a critical key usage allows that", () => {
    assertEquals(m.bigIntegerOf(start(1, true, 3).doFinal(hex("02"))), 8n);
    assertInstanceOf(start(1, false, 0), m.Cipher);
    assertInstanceOf(start(3, true, 2), m.Cipher);
    assertThrows(() => start(1, true, 2), m.InvalidKeyException, "dataEncipherment");
    assertThrows(() => start(3, true, 3), m.InvalidKeyException, "keyEncipherment");
  });
});

describe("AlgorithmParameters in BC", () => {
  it("read and write a bare IV", () => {
    for (const name of ["AES", "DES", "RC2", "IDEA", "CAST5"]) {
      for (const format of ["RAW", undefined]) {
        const parameters = m.AlgorithmParameters.getInstance(name, "BC");
        parameters.init(hex("0406010203040506"), format);
        assertEquals(parameters.getEncoded("raw"), hex("0406010203040506"), name);
      }
    }
    assertThrows(() => bcParameters().init(bytes(16), "ASN.1"), m.IOException);
    assertThrows(
      () => m.AlgorithmParameters.getInstance("GCM", "BC").init(bytes(12), "RAW"),
      m.IOException,
      "ASN.1",
    );
  });
});

describe("Mac.clone", () => {
  it("gives an independent MAC with the same key, between messages", () => {
    const first = mac();
    const expected = first.doFinal(bytes());
    const copy = first.clone();
    first.update(1);
    assertEquals(copy.doFinal(bytes()), expected);
    assertThrows(() => first.clone(), m.UnsupportedOperationException);
    first.reset();
    assertEquals(first.clone().doFinal(bytes()), expected);
    first.destroy();
    assertThrows(() => first.clone().doFinal(), m.IllegalStateException);
  });
});

describe("providers", () => {
  it("describe their services with Java's methods, and keep a row's fields", () => {
    for (const provider of [new m.BouncyCastleProvider(), new m.HybridProvider()]) {
      for (
        const service of [
          provider.getService("Cipher", "AES"),
          provider.getServices().find(({ type, algorithm }) =>
            type === "Cipher" && algorithm === "AES"
          ),
        ]
      ) {
        assertInstanceOf(service, m.Provider.Service);
        assertInstanceOf(service.newInstance(null), m.CipherSpi);
        assertEquals([
          service.getType(),
          service.getAlgorithm(),
          service.getProvider() === provider,
          `${service}`,
        ], ["Cipher", "AES", true, `${provider.getName()}: Cipher.AES`]);
      }
    }
  });

  it("take a row that is an instance of a class", () => {
    class Row {
      #spi = {};
      type = "Mac";
      algorithm = "Mine";
      get grade() {
        return "broken";
      }
      create() {
        return this.#spi;
      }
    }
    const provider = new m.Provider("Mine", 2);
    provider.putService(new Row());
    const { grade, create } = provider.getService("Mac", "mine");
    assertEquals([grade, create(), `${provider}`], ["broken", {}, "Mine version 2.0"]);
  });

  it("have a numeric version, and can be found by a service", () => {
    assertEquals(["1.86", "17.0.2", "beta"].map((text) => new m.Provider("A", text).getVersion()), [
      1.86,
      17,
      0,
    ]);
    assertEquals(m.Security.getProviders("Cipher.RC6").map((each) => each.getName()), ["BC"]);
    assertEquals(m.Security.getProviders("Cipher.None"), null);
  });
});

describe("specifications", () => {
  it("of RC2 and RC5 are equal when all their parts are", () => {
    const make = () => [
      new m.RC2ParameterSpec(40),
      new m.RC2ParameterSpec(64),
      new m.RC2ParameterSpec(40, bytes()),
      new m.RC2ParameterSpec(40, bytes(), 1),
      ...[[0, 12, 32], [1, 12, 32], [0, 16, 32], [0, 12, 64], [0, 12, 32, bytes()]].map((given) =>
        new m.RC5ParameterSpec(...given)
      ),
    ];
    make().forEach((a, i) => make().forEach((b, j) => assertEquals(a.equals(b), i === j)));
  });
});

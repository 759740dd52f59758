import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  ChaCha20ParameterSpec,
  Cipher,
  GCMParameterSpec,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  IvParameterSpec,
  KeyGenerator,
  Mac,
  SecretKeySpec,
} from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { hex } from "../../support/data.ts";

// Recorded from OpenJDK 17 and Bouncy Castle 1.72. Keys, IVs and the 20-byte message are 00 01 02 ….

/** Name, key size, IV size and ciphertext. */
const CIPHERS = [
  [
    "Twofish/CBC/PKCS7Padding",
    32,
    16,
    "f8b57f360690243720b994692f18ee0e756de18e731b10e3e8f2042a53484e19",
  ],
  [
    "Camellia/CBC/PKCS7Padding",
    24,
    16,
    "c3cc4fc3a5816d9b466daddc9bda7bcff80d5f3971d71918ec2eac3925557100",
  ],
  ["SM4/CTR/NoPadding", 16, 16, "8f79743de46515e7bf6b264983dd5c829e344800"],
  [
    "Serpent/GCM/NoPadding",
    32,
    12,
    "b9fde10f56aad46cc1f06147213e38a7b40f42962b5397457725f2ed353bd77141ab0058",
  ],
  [
    "Tnepres/CBC/PKCS7Padding",
    16,
    16,
    "47545261b0711322708f32da59a92df7900fc15271eb89fc9c57fd0da22c60c7",
  ],
  [
    "Rijndael/CBC/PKCS7Padding",
    20,
    16,
    "83e378a6701fbc83a6772b31108fe70d76ad1315112a683ed9d7ff48a597d97f",
  ],
  [
    "1.2.392.200011.61.1.1.1.3",
    24,
    16,
    "c3cc4fc3a5816d9b466daddc9bda7bcff80d5f3971d71918ec2eac3925557100",
  ],
  [
    "1.3.6.1.4.1.11591.13.2.1",
    16,
    0,
    "4c7d8a328072a22c823e4a1f3acda16dc267612dbf339af77b0d994e822c245e",
  ],
  [
    "1.3.6.1.4.1.11591.13.2.22",
    24,
    16,
    "105540d094b65ba952478eea5126eb7a7dbec6d9f289d294b5ae2029555616b4",
  ],
  ["1.3.6.1.4.1.11591.13.2.43", 32, 16, "de279dfb37e134bf532782d97c11e9533b54b80e"],
  ["1.3.6.1.4.1.11591.13.2.4", 16, 16, "4c7c88318477a42b8a37401436c0af62003306a2"],
  ["ChaCha", 16, 8, "a630434071e5c2d6150dc4a6e512890b2ae033d1"],
  ["ChaCha20", 32, 12, "103bf312c58e529a312d85bb716dcc9585c0c99b"],
  [
    "1.2.840.113549.1.9.16.3.18",
    32,
    12,
    "89fa0a032d12a347bf8a35f89410006cd961a0f4473d9c3beb08154aee1ebb244e5afaa5",
  ],
];
/** Name, key size, IV size and MAC. */
const MACS = [
  ["Twofish-GMAC", 16, 12, "135ab673acd8d14aaa2f7ba042898004"],
  ["CamelliaGMAC", 32, 12, "4984ff1402a071dc86ada888ec1b02ec"],
  ["SM4-GMAC", 16, 12, "2edd8775a2141034d093ddb9822457e8"],
  ["Serpent-GMAC", 24, 12, "706e3c9ae79badf835eb09678aa885e2"],
  ["Tnepres-GMAC", 16, 12, "8fe70f028e7d7db4dbab499d9be9af12"],
  ["RC6-GMAC", 16, 12, "e4675886be3410a5098ad9852665aa64"],
  ["SM4-CMAC", 16, 0, "472368a7a3deaea10d590fa9ee5f0fc4"],
  ["Poly1305", 32, 0, "e8a711c6daa5d083629af3e08ff8ed2d"],
  ["Poly1305-AES", 32, 16, "74ebd42437bdb47c4d743cdbda467b87"],
  ["Poly1305-Camellia", 32, 16, "fee75dd87379ebbde8a65f56b0494192"],
  ["Poly1305-CAST6", 32, 16, "2538af9cd1f42da9107f8b3dab1cc081"],
  ["Poly1305-RC6", 32, 16, "94a1f97a90a806e243a702595181f0ba"],
  ["Poly1305-Serpent", 32, 16, "f0cea9f7a965ffb8201e6e37da29123b"],
  ["Poly1305SM4", 32, 16, "9246febe7d23a3584e5e5c3f8bc8ba5f"],
  ["Poly1305-Twofish", 32, 16, "5cd0c00651ad2a0eea5904a0b2debab7"],
];
/** Name, and the label and default size of its keys. */
const KEY_GENERATORS = [
  ["Twofish", "Twofish", 32],
  ["Camellia", "Camellia", 32],
  ["SM4", "SM4", 16],
  ["Serpent", "Serpent", 24],
  ["Tnepres", "Tnepres", 24],
  ["Rijndael", "Rijndael", 24],
  ["1.2.392.200011.61.1.1.1.3", "Camellia", 24],
  ["1.2.392.200011.61.1.1.3.2", "Camellia", 16],
  ["RC6-GMAC", "RC6", 32],
  ["Serpent-GMAC", "Serpent", 24],
  ["SM4-CMAC", "SM4", 16],
  ["ChaCha", "ChaCha", 16],
  ["ChaCha20", "ChaCha7539", 32],
  ["ChaCha20-Poly1305", "ChaCha7539", 32],
  ["Poly1305", "Poly1305", 32],
  ["Poly1305-AES", "Poly1305-AES", 32],
  ["Poly1305-Twofish", "Poly1305-Twofish", 32],
];

const counting = (length: number) => new Uint8Array(length).map((_, i) => i);
const keyOf = (size: number) => new SecretKeySpec(counting(size), "Any");
const ivOf = (size: number) => size > 0 ? new IvParameterSpec(counting(size)) : null;

describe("BC's names for the 128-bit ciphers, ChaCha and Poly1305", () => {
  itOnEachBackend("encrypt and decrypt as Java does", () => {
    for (const [name, keySize, ivSize, expected] of CIPHERS) {
      const cipher = Cipher.getInstance(name, "BC");
      cipher.init(Cipher.ENCRYPT_MODE, keyOf(keySize), ivOf(ivSize));
      assertEquals(cipher.doFinal(counting(20)), hex(expected), name);
      cipher.init(Cipher.DECRYPT_MODE, keyOf(keySize), ivOf(ivSize));
      assertEquals(cipher.doFinal(hex(expected)), counting(20), name);
    }
  });

  itOnEachBackend("give Java's MACs", () => {
    for (const [name, keySize, ivSize, expected] of MACS) {
      const mac = Mac.getInstance(name, "BC");
      mac.init(keyOf(keySize), ivOf(ivSize));
      assertEquals(mac.doFinal(counting(20)), hex(expected), name);
    }
  });

  it("generate keys like Java's", () => {
    for (const [name, label, size] of KEY_GENERATORS) {
      const key = KeyGenerator.getInstance(name, "BC").generateKey();
      assertEquals([key.getAlgorithm(), key.getEncoded().length], [label, size], name);
    }
    const generator = KeyGenerator.getInstance("Poly1305");
    generator.init(256, { nextBytes: (bytes) => bytes.fill(255) });
    assertEquals(
      generator.generateKey().getEncoded(),
      hex("ffffff0ffcffff0ffcffff0ffcffff0f" + "ff".repeat(16)),
    );
  });
});

describe("SunJCE's ChaCha ciphers", () => {
  const key = new SecretKeySpec(new Uint8Array(32), "ChaCha20"), nonce = new Uint8Array(12);
  const start = (name: string, spec: object | null, mode = Cipher.ENCRYPT_MODE) => {
    const cipher = Cipher.getInstance(name, "SunJCE");
    cipher.init(mode, key, spec);
    return cipher;
  };

  itOnEachBackend("start at the given block, and wrap the counter as Java does", () => {
    const first = start("ChaCha20", new ChaCha20ParameterSpec(nonce, 1));
    assertEquals(first.doFinal(new Uint8Array(4)), hex("9f07e7be"));
    const last = start("ChaCha20", new ChaCha20ParameterSpec(nonce, -1)).doFinal(
      new Uint8Array(200),
    );
    assertEquals([0, 64, 128, 192].map((at) => last.slice(at, at + 4).toHex()), [
      "ace4cd09",
      "76b8e0ad",
      "9f07e7be",
      "2d09a0e6",
    ]);
  });

  it("draw a nonce and start at block 1 when given no parameters", () => {
    const cipher = start("ChaCha20/None/NoPadding", null), encrypted = cipher.doFinal(counting(20));
    assertEquals(cipher.getParameters(), null);
    cipher.init(Cipher.DECRYPT_MODE, key, new ChaCha20ParameterSpec(cipher.getIV(), 1));
    assertEquals(cipher.doFinal(encrypted), counting(20));
    assertThrows(
      () => cipher.init(Cipher.DECRYPT_MODE, key),
      InvalidKeyException,
      "ChaCha20ParameterSpec",
    );
  });

  it("refuse to encrypt twice under one key and nonce", () => {
    const specs = {
      "ChaCha20": (iv: Uint8Array) => new ChaCha20ParameterSpec(iv, 1),
      "ChaCha20-Poly1305": (iv: Uint8Array) => new IvParameterSpec(iv),
    };
    for (const [name, spec] of Object.entries(specs)) {
      const cipher = start(name, spec(nonce));
      cipher.doFinal(counting(20));
      assertThrows(() => cipher.update(counting(20)), IllegalStateException, "new nonce");
      assertThrows(() => cipher.doFinal(), IllegalStateException, "new nonce");
      assertThrows(
        () => cipher.init(Cipher.ENCRYPT_MODE, key, spec(nonce)),
        InvalidKeyException,
        "new nonce",
      );
      cipher.init(Cipher.ENCRYPT_MODE, key, spec(counting(12)));
      assertEquals(cipher.doFinal(nonce), start(name, spec(counting(12))).doFinal(nonce));
    }
  });

  it("leave other specifications to BC", () => {
    const others = [
      ["ChaCha20", new IvParameterSpec(nonce), "76b8e0ad"],
      [
        "ChaCha20-Poly1305",
        new GCMParameterSpec(128, nonce),
        "9f07e7be52482886c6a94880ab0a54f5dde578de",
      ],
    ];
    for (const [name, spec, expected] of others) {
      assertThrows(() => start(name, spec), InvalidAlgorithmParameterException);
      const cipher = Cipher.getInstance(name);
      cipher.init(Cipher.ENCRYPT_MODE, key, spec);
      assertEquals(cipher.getProvider().getName(), "BC");
      assertEquals(cipher.doFinal(new Uint8Array(4)), hex(expected));
    }
  });
});

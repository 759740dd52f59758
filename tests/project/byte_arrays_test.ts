// Java's bytes are signed, so an `Int8Array` is accepted wherever the public API takes bytes.

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import * as m from "@merlon/merlon";
import { seededBytes } from "../support/data.ts";

/** What Merlon calls, always with a `Uint8Array`, and what only Merlon constructs. */
const NOT_CALLED_BY_USERS = [
  /^CipherPool\./, // Except this, which takes signed bytes but does not say so in its types.
  /\.engine[A-Z]/,
  /\.\[FINISH_WITH\]$/,
  /^(RandomSource|ByteSource|ByteSink|Pieces|PendingInput|SegmentPool|PEMEncryptor)\./,
  /(DeviceKey|PublicKey|PrivateKey|PEMEncryptedKeyPair)\.constructor$/,
];

function isUnsignedOnly(parameter) {
  const type = JSON.stringify(parameter);
  return type.includes('"Uint8Array"') && !type.includes('"ByteArray"');
}

/** The names of the public functions under `node` that take a `Uint8Array` but no `Int8Array`. */
function* unsignedOnly(node, path: string[] = []) {
  if (typeof node !== "object" || node === null) return;
  if (["protected", "private"].includes(node.accessibility)) return;
  const here = typeof node.name === "string" ? [...path, node.name] : path;
  for (const [key, value] of Object.entries(node)) {
    if (key !== "params") yield* unsignedOnly(value, here);
    else if (value.some(isUnsignedOnly)) yield here.join(".");
  }
}

const secretKey = (bytes, name = "AES") => new m.SecretKeySpec(bytes, name);

/** Each gets `b(length, seed)`, which makes bytes, and `as(bytes)`, which converts a result. */
const CALLS = {
  parameters: (b) => [
    new m.KeyParameter(b(9), 1, 8).getKey(),
    new m.ParametersWithIV(null, b(8)).getIV(),
    new m.AEADParameters(null, 128, b(12), b(5)).getAssociatedText(),
    new m.RC2Parameters(b(8)).getKey(),
    new m.RC5Parameters(b(8), 12).getKey(),
    new m.KMACParameterSpec(128, b(5)).getCustomizationString(),
  ],
  paddings: (b) =>
    [m.PKCS7Padding, m.X923Padding, m.ISO7816d4Padding, m.TBCPadding].map((Padding) => {
      const block = b(200);
      return [new Padding().addPadding(block, 30), new Padding().padCount(block)];
    }),
  "key wrap"(b, as) {
    const wrapper = new m.AESWrapEngine();
    wrapper.init(true, new m.KeyParameter(b(16)));
    const wrapped = wrapper.wrap(b(24));
    wrapper.init(false, new m.KeyParameter(b(16)));
    return [wrapped, wrapper.unwrap(as(wrapped))];
  },
  "extendable output"(b) {
    const output = b(40);
    new m.CSHAKEDigest(128, b(3), b(4)).doOutput(output, 1, 30);
    return new Uint8Array(output);
  },
  "password derivation"(b) {
    const generator = new m.PKCS12ParametersGenerator(new m.SHA1Digest());
    generator.init(b(6), b(8), 2);
    return generator.generateDerivedParameters(128).getKey();
  },
  RC6Cipher: (b) => new m.RC6Cipher(128).encipher(b(16), b(16, 2)),
  "ML-KEM"(b, as) {
    const { publicKey, privateKey } = m.MlKem512.generateKeyPair(b(64));
    const { encapsulation } = m.MlKem512.encapsulate(as(publicKey), b(32));
    return [m.MlKem512.decapsulate(as(encapsulation), as(privateKey)), encapsulation];
  },
  "ML-KEM key specs"(b, as) {
    const { publicKey } = m.MlKem512.generateKeyPair(b(64));
    const set = m.MLKEMParameterSpec.ml_kem_512;
    return [
      new m.MLKEMPublicKeySpec(set, as(publicKey)).getPublicData(),
      new m.MLKEMPrivateKeySpec(set, b(64)).getSeed(),
    ];
  },
  seal: (b, as) => m.unseal(b(32), as(m.seal(b(32), b(50), b(5))), b(5)),
  Cipher(b) {
    const cipher = m.Cipher.getInstance("AES/GCM/NoPadding");
    const output = b(80);
    cipher.init(1, secretKey(b(16)), new m.GCMParameterSpec(128, b(12)));
    cipher.updateAAD(b(5));
    cipher.doFinal(b(20), 0, 20, output, cipher.update(b(20), 0, 20, output, 0));
    return new Uint8Array(output);
  },
  "Mac and MessageDigest"(b) {
    const mac = m.Mac.getInstance("HmacSHA256");
    mac.init(secretKey(b(16), "HmacSHA256"));
    const digest = m.MessageDigest.getInstance("SHA-256").digest(b(9));
    return [mac.doFinal(b(9)), digest, m.MessageDigest.isEqual(b(9), seededBytes(9))];
  },
  SecureRandom(b) {
    const random = m.SecureRandom.getInstance("SHA1PRNG");
    const output = b(20);
    random.setSeed(b(8));
    random.nextBytes(output);
    return new Uint8Array(output);
  },
  specs: (b) => [
    new m.IvParameterSpec(b(8)).getIV(),
    new m.PBEParameterSpec(b(8), 1).getSalt(),
    new m.PBEKeySpec("password", b(8), 1).getSalt(),
    new m.X509EncodedKeySpec(b(8)).getEncoded(),
    new m.DESKeySpec(b(8)).getKey(),
    new m.DESedeKeySpec(b(24)).getKey(),
    m.DESKeySpec.isParityAdjusted(b(8), 0),
    new m.PSource.PSpecified(b(8)).getValue(),
    new m.IESParameterSpec(b(4), b(5), 128).getEncodingV(),
  ],
  "DES's weak keys": (_, as) => m.DESKeySpec.isWeak(as(new Uint8Array(8).fill(0xfe)), 0),
  "key files"(b, as) {
    const { publicKey } = m.MlKem512.generateKeyPair(b(64));
    const header = Uint8Array.fromHex("30820332300b06096086480165030404010382032100");
    return m.readPublicKey(as(Uint8Array.of(...header, ...publicKey))).getEncoded();
  },
  encodings: (b) => [m.encodeHex(b(9)), m.encodeBase64(b(9))],
  Spring(b, as) {
    const encryptor = m.Encryptors.stronger("password", "5c0744940b5c369b");
    return encryptor.decrypt(as(encryptor.encrypt(b(20))));
  },
  "the simulated device"(b, as) {
    const device = new m.SimulatedDevice({ masterKey: b(32) });
    device.storeKey("A.KEY", secretKey(b(16)));
    const other = new m.SimulatedDevice({ masterKey: seededBytes(32) });
    other.loadStore(as(device.exportStore()));
    return other.getKey("A.KEY").getAlgorithm();
  },
  async streams(b, as) {
    const through = (stream, bytes) =>
      new Response(ReadableStream.from([bytes]).pipeThrough(stream)).bytes();
    const aead = new m.StreamingAead(b(32));
    const sealed = await through(aead.encryptStream({ aad: b(5) }), b(50));
    const plain = new m.StreamingAead(seededBytes(32));
    return through(plain.decryptStream({ aad: seededBytes(5) }), as(sealed));
  },
  async "the pool"(b) {
    await using pool = new m.CipherPool({ size: 1 });
    const job = { transformation: "AES/GCM/NoPadding", key: secretKey(b(16)) };
    const params = new m.GCMParameterSpec(128, b(12));
    return [
      await pool.encrypt({ ...job, params, aad: b(5) }, b(50)),
      await pool.encryptPackets({ ...job, tagBits: 128 }, [{
        nonce: b(12, 2),
        data: b(50),
        aad: b(5),
      }]),
    ];
  },
};

describe("An Int8Array", () => {
  it("is in the type of every public parameter that takes bytes", () => {
    const entry = fileURLToPath(new URL("../../mod.ts", import.meta.url));
    const { stdout } = new Deno.Command(Deno.execPath(), { args: ["doc", "--json", entry] })
      .outputSync();
    const names = [...new Set(unsignedOnly(JSON.parse(new TextDecoder().decode(stdout))))];
    assert(names.includes("RandomSource.nextBytes"));
    assertEquals(names.filter((name) => !NOT_CALLED_BY_USERS.some((it) => it.test(name))), []);
  });

  for (const [name, call] of Object.entries(CALLS)) {
    it(`gives what a Uint8Array gives: ${name}`, async () => {
      const run = (Type) => {
        const as = (bytes) => Type.of(0, ...bytes).subarray(1);
        return call((length, seed) => as(seededBytes(length, seed)), as);
      };
      assertEquals(await run(Int8Array), await run(Uint8Array));
    });
  }
});

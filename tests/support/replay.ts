// Replays `fixtures/java_cases.json` against any build of Merlon, on any runtime. The cases were
// recorded from OpenJDK 17.0.15, Bouncy Castle 1.86 and Jasypt 1.9.3; bytes are in hex.

const bytes = (hex = "") => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

function same(what, actual, expected) {
  const text = typeof actual === "string"
    ? actual
    : Array.from(actual, (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (text !== expected) throw new Error(`${what}: got ${text}, expected ${expected}`);
}

function checksFor(merlon) {
  const keyOf = ({ key, provider }) =>
    key.password === undefined
      ? new merlon.SecretKeySpec(bytes(key.secret), key.algorithm)
      : merlon.SecretKeyFactory.getInstance(key.algorithm, provider).generateSecret(
        new merlon.PBEKeySpec(key.password),
      );

  const specs = {
    Iv: ({ iv }) => new merlon.IvParameterSpec(bytes(iv)),
    GCM: ({ iv, tagBits }) => new merlon.GCMParameterSpec(tagBits, bytes(iv)),
    AEAD: ({ iv, tagBits }) => new merlon.AEADParameterSpec(bytes(iv), tagBits),
    PBE: ({ iv, salt, iterations }) =>
      new merlon.PBEParameterSpec(bytes(salt), iterations, iv && specs.Iv({ iv })),
  };
  const specOf = ({ params }) => params && specs[params.type](params);

  function start(recorded, mode) {
    const cipher = merlon.Cipher.getInstance(recorded.name, recorded.provider);
    cipher.init(merlon.Cipher[mode], keyOf(recorded), specOf(recorded));
    if (recorded.aad) cipher.updateAAD(bytes(recorded.aad));
    return cipher;
  }

  return {
    cipher(recorded) {
      same(
        "decrypt",
        start(recorded, "DECRYPT_MODE").doFinal(bytes(recorded.cipher)),
        recorded.plain,
      );
      if (!recorded.randomised) {
        same(
          "encrypt",
          start(recorded, "ENCRYPT_MODE").doFinal(bytes(recorded.plain)),
          recorded.cipher,
        );
      }
    },
    wrap(recorded) {
      const inner = new merlon.SecretKeySpec(bytes(recorded.inner), "HmacSHA256");
      same("wrap", start(recorded, "WRAP_MODE").wrap(inner), recorded.wrapped);
    },
    mac(recorded) {
      const mac = merlon.Mac.getInstance(recorded.name, recorded.provider);
      mac.init(keyOf(recorded), specOf(recorded));
      same("MAC", mac.doFinal(bytes(recorded.data)), recorded.mac);
    },
    digest: ({ name, data, digest }) =>
      same("digest", merlon.MessageDigest.getInstance(name).digest(bytes(data)), digest),
    jasypt: ({ options, encrypted, text }) =>
      same("decrypt", new merlon.JasyptEncryptor(options).decrypt(encrypted), text),
  };
}

/** Runs every case against the module `merlon`, and describes those that fail. */
export function replay(merlon, cases): string[] {
  const checks = checksFor(merlon);
  return cases.flatMap((recorded) => {
    try {
      checks[recorded.kind](recorded);
      return [];
    } catch (error) {
      return [`${recorded.name} ${recorded.provider ?? ""}: ${error.message}`];
    }
  });
}

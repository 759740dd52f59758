import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { allDigests, findDigest, sha2Rows } from "@merlon/symmetric/digests";
import {
  Cipher,
  EncryptedPrivateKeyInfo,
  PBEKeySpec,
  readPrivateKey,
  SecretKeyFactory,
} from "../../../mod.ts";

describe("the registry of digests", () => {
  it("states the sizes that each digest has", () => {
    for (const row of allDigests()) {
      const digest = row.create();
      assertEquals(
        [row.size, row.blockSize],
        [digest.getDigestSize(), digest.getByteLength()],
        row.name,
      );
    }
  });

  it("finds each row by every spelling and by its identifier", () => {
    for (const row of allDigests()) {
      const oids = row.oid ? [row.oid, `OID.${row.oid}`] : [];
      for (const name of [row.name, row.stem.toLowerCase(), ...row.aliases ?? [], ...oids]) {
        assertEquals(findDigest(allDigests(), name)?.name, row.name);
      }
    }
    assertEquals(findDigest(allDigests(), "SHA512(256)")?.name, "SHA-512/256");
  });

  it("looks only among the rows that it is given", () => {
    assertEquals(findDigest(sha2Rows(), "SHA-1"), undefined);
  });
});

describe("PBES2 with hmacWithSHA512-256", () => {
  // From OpenSSL 3.0: pkcs8 -topk8 -v2 aes-128-cbc -v2prf hmacWithSHA512-256 -iter 10
  const file = Uint8Array.fromBase64(`
    MIHrMFYGCSqGSIb3DQEFDTBJMCgGCSqGSIb3DQEFDDAbBAjkK9LQchgrZAIBCjAM
    BggqhkiG9w0CDQUAMB0GCWCGSAFlAwQBAgQQuDiCC+lMIyukWrnRTK3sngSBkPah
    EgVFwkVDVuB2R79JosmfxdXwgHu3uVnGGQKGFdOIevYH5KcISMjsm3XA30oVe4s5
    XQUrbDcT4ltTdzE+BTXJlOVmzOMdQ5GMde2gyqUmblB4QSn092b2nStTFzY2Zj33
    /NPUgxZRHMhMcmWk2HGQJiCgco9kQdMFhobFCHCys+exs3ieVxugK+PttPZQYA==`);
  const start = "MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgu3OlFhtX7a9e2MHv";

  it("opens a key file", () => {
    assertEquals(readPrivateKey(file, "pw").getEncoded().toBase64().slice(0, 64), start);
  });

  it("has a cipher under the name that its parameters give", () => {
    const info = new EncryptedPrivateKeyInfo(file);
    const name = info.getAlgParameters().toString();
    const key = SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec("pw"));
    const cipher = Cipher.getInstance(name);
    cipher.init(Cipher.DECRYPT_MODE, key, info.getAlgParameters());
    assertEquals(cipher.doFinal(info.getEncryptedData()).toBase64().slice(0, 64), start);
  });
});

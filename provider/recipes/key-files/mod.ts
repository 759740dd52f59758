/**
 * Key files: reading them in any common form, password protection, and PEM, also through Bouncy
 * Castle's classes for it.
 *
 * @module
 */

export * from "@merlon/encodings/asn1";

export { encodePem } from "./encode_pem.ts";
export { EncryptedPrivateKeyInfo } from "./encrypted_key.ts";
export { readPrivateKey, readPublicKey } from "./read.ts";

export { JcaX509CertificateConverter, X509CertificateHolder } from "./pem/certificate_holder.ts";
export {
  BcPEMDecryptorProvider,
  type InputDecryptorProvider,
  JcePEMDecryptorProviderBuilder,
  JcePEMDecryptorProviderBuilder as JceOpenSSLPKCS8DecryptorProviderBuilder,
  JcePEMDecryptorProviderBuilder as JcePKCSPBEInputDecryptorProviderBuilder,
  JcePEMEncryptorBuilder,
  type PEMDecryptorProvider,
  type PEMEncryptor,
} from "./pem/encryption.ts";
export * from "./pem/errors.ts";
export { JcaMiscPEMGenerator, JcaPKCS8Generator } from "./pem/generators.ts";
export { JcaPEMKeyConverter } from "./pem/key_converter.ts";
export { PEMEncryptedKeyPair, PEMKeyPair, PKCS8EncryptedPrivateKeyInfo } from "./pem/key_pairs.ts";
export { PemHeader, PemObject, type PemObjectGenerator } from "./pem/pem_object.ts";
export { PEMParser } from "./pem/pem_parser.ts";
export { PemReader } from "./pem/pem_reader.ts";
export { JcaPEMWriter, PemWriter } from "./pem/pem_writer.ts";
export { PrivateKeyInfo, SubjectPublicKeyInfo } from "./pem/structures.ts";
export {
  InputStreamReader,
  OutputStreamWriter,
  StringReader,
  StringWriter,
  type TextSink,
} from "./pem/text_streams.ts";

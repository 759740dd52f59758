// The classes behind the constants of `services.ts`, for editors and the documentation.

export * from "@merlon/jce";
export { CertificateFactory, KeyStore } from "@merlon/pki/services";
export { BouncyCastleProvider, SunJCE } from "./providers.ts";

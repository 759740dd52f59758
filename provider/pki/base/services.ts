/**
 * `CertificateFactory` and `KeyStore`, with no provider registered: for use with `@merlon/slim`.
 *
 * @module
 */

export { CertificateFactory } from "./certificates/factory.ts";
export { KeyStore } from "./stores/key_store.ts";

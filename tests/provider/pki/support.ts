import { CertificateFactory, decodeBase64, KeyStore, readPrivateKey } from "../../../mod.ts";
import recorded from "./recorded.json" with { type: "json" };

export { recorded };

export const factory = (provider?: string) => CertificateFactory.getInstance("X.509", provider);

export function certificate(name: keyof typeof recorded.certificates) {
  return factory().generateCertificate(recorded.certificates[name].pem);
}

/** The key of the certificate "leaf", and the chain from that to the root. */
export function leaf() {
  const chain = (["leaf", "mid", "root"] as const).map(certificate);
  return { key: readPrivateKey(recorded.files["leaf.key"]), chain };
}

export const storeFile = (name: string) => decodeBase64(recorded.stores[name]);

export function loaded(
  type: string,
  file: Uint8Array | null,
  password: string | null = "password",
  provider?: string,
) {
  const store = KeyStore.getInstance(type, provider);
  store.load(file, password);
  return store;
}

// Mutated certificates, names, key stores, JWKs and PEM. Each is refused with the documented
// exception, or gives an object whose methods throw nothing but Merlon's own.

import { createPrivateKey } from "node:crypto";
import { lazy } from "@merlon/core/internal";
import { der, readDer } from "@merlon/encodings/der";
import * as merlon from "../../mod.ts";
import { describeCertificate, describeName } from "../provider/pki/describe.ts";
import { factory, loaded, recorded, storeFile } from "../provider/pki/support.ts";
import { mutateBytes, mutateDer, mutateText } from "./mutate.ts";
import { attempt, check, checkSame, decoded, type Target } from "./support.ts";

const pems = Object.values(recorded.certificates).map(({ pem }) => pem);
const contentOf = (pem: string) => new merlon.PemReader(pem).readPemObject()!.getContent();

export const x509: Target = (dice, log) => {
  const pem = dice.pick([...pems, recorded.files["chain.p7b"], recorded.files["trusted.pem"]]);
  const file = dice.oneIn(5)
    ? merlon.getBytes(mutateText(dice, pem + pem))
    : mutateDer(dice, contentOf(pem));
  log(file.toHex());
  const input = dice.oneIn(3) ? new merlon.ByteArrayInputStream(file) : file;
  const read = () => factory(dice.pick(["SunJCE", "BC"])).generateCertificate(input);
  const certificate = decoded(read, merlon.CertificateException);
  if (!certificate) return;
  decoded(() => `${certificate} ${describeCertificate(certificate)}`, merlon.CertificateException);
  check(factory().generateCertificate(certificate.getEncoded()).equals(certificate), "It changed");
};

export const names: Target = (dice, log) => {
  const text = mutateText(dice, dice.pick(recorded.names).text);
  log(text);
  const name = decoded(() => new merlon.X500Principal(text), merlon.IllegalArgumentException);
  if (!name) return;
  check(new merlon.X500Principal(name.getEncoded()).equals(name), "Its encoding is another name");
  const bytes = mutateDer(dice, name.getEncoded());
  log(bytes.toHex());
  decoded(() => describeName(new merlon.X500Principal(bytes)), merlon.IllegalArgumentException);
};

export const keyStores: Target = (dice, log) => {
  merlon.setLimits({ iterations: 10_000 });
  const name = dice.pick(Object.keys(recorded.stores));
  const type = /^(JKS|JCEKS|BKS)/.test(name) ? name : "PKCS12";
  const provider = type === "PKCS12" ? dice.pick(["SunJCE", "BC"]) : undefined;
  // Most runs go without the integrity check, which would refuse nearly every change.
  const isChecked = dice.oneIn(6);
  let file = storeFile(name);
  if (type === "PKCS12" && !isChecked) {
    const [version, contents] = readDer(file, "it", { lenient: true }).sequence();
    file = der.sequence(version.encoded, contents.encoded);
  }
  const bytes = type === "PKCS12" ? mutateDer(dice, file) : mutateBytes(dice, file);
  const password = isChecked || type === "PKCS12" ? "password" : null;
  log(name, provider, password, bytes.toHex());
  const store = decoded(() => loaded(type, bytes, password, provider), merlon.IOException);
  if (!store) return;
  for (const alias of store.aliases()) {
    decoded(() => store.getKey(alias, "password"), merlon.UnrecoverableKeyException);
    attempt(() => [store.getCreationDate(alias), String(store.getAttributes(alias))]);
  }
  const again = dice.oneIn(4) && attempt(() => store.store("new"));
  if (!(again instanceof Uint8Array)) return;
  merlon.setLimits({ iterations: 40_000 });
  checkSame(loaded(type, again, "new").size(), store.size(), "The number of entries");
};

const jwks = lazy(() =>
  ["leaf.key", "ed.key", "rsa.trad"].map((name) =>
    createPrivateKey(recorded.files[name]).export({ format: "jwk" })
  )
);

export const keyForms: Target = (dice, log) => {
  const jwk = dice.pick(jwks());
  const junk = [
    null,
    5,
    "",
    "AA",
    "_".repeat(200),
    [],
    "constructor",
    "P-384",
    "X448",
    "OKP",
    "AKP",
  ];
  const file = dice.any<string | Uint8Array>(
    () => mutateText(dice, JSON.stringify(jwk)),
    () => JSON.stringify({ ...jwk, [dice.pick(Object.keys(jwk))]: dice.pick(junk) }),
    () => mutateText(dice, dice.pick(Object.values(recorded.traditional))),
    () => mutateDer(dice, merlon.decodeBase64(dice.pick(Object.values(recorded.pkcs8)))),
    () => mutateDer(dice, contentOf(recorded.files["dsa.trad"])),
    () => mutateDer(dice, storeFile("openssl, unprotected")),
  );
  log(typeof file === "string" ? file : file.toHex());
  for (const read of [merlon.readPrivateKey, merlon.readPublicKey]) {
    decoded(() => read(file, "pässword"), merlon.InvalidKeySpecException);
  }
};

export const pemObjects: Target = (dice, log) => {
  const pem = dice.pick([
    pems[0],
    ...Object.values({ ...recorded.files, ...recorded.traditional }),
  ]);
  const text = dice.oneIn(2)
    ? mutateText(dice, pem)
    : pem.replace(/(?<=\n)[\w+/=\n]+(?=-----END)/, () =>
      `\n${mutateDer(dice, contentOf(pem)).toBase64()}\n`);
  log(text);
  decoded(() => {
    let object = new merlon.PEMParser(text).readObject();
    if (object instanceof merlon.PEMEncryptedKeyPair) {
      object = object.decryptKeyPair(new merlon.BcPEMDecryptorProvider("pässword"));
    }
    const converter = new merlon.JcaPEMKeyConverter();
    const value = object instanceof merlon.PEMKeyPair ? converter.getKeyPair(object) : object;
    new merlon.JcaPEMWriter(new merlon.StringWriter()).writeObject(value!);
  }, merlon.IOException);
};

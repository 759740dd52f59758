// Damaged keys, key files, certificates and parameters. Each is refused with the documented
// exception, or gives an object that works and whose encoding reads back the same.

import { lazy } from "@merlon/core/internal";
import * as merlon from "../../mod.ts";
import java from "../provider/public-key/java.json" with { type: "json" };
import openssl from "../provider/public-key/openssl.json" with { type: "json" };
import { hex } from "../support/data.ts";
import { build, drawSpec, keyOf, rowsOf } from "../support/setups.ts";
import { mutateDer, mutateText } from "./mutate.ts";
import { attempt, checkSame, decoded, keyPairs, type Target } from "./support.ts";

const CIPHERS: Record<string, string> = { EC: "ECIES", "McEliece-CCA2": "McElieceKobaraImai" };

function use(key: merlon.Key): void {
  const algorithm = key.getAlgorithm(), isPublic = key.getFormat() === "X.509";
  attempt(() => {
    const cipher = merlon.Cipher.getInstance(CIPHERS[algorithm] ?? algorithm);
    cipher.init(isPublic ? merlon.Cipher.ENCRYPT_MODE : merlon.Cipher.DECRYPT_MODE, key);
    cipher.doFinal(new Uint8Array(isPublic ? 3 : cipher.getBlockSize() || 64).fill(2));
  });
}

export const keys: Target = (dice, log) => {
  const pair = dice.pick(keyPairs()), opmode = dice.int(1, 2);
  const bytes = mutateDer(dice, opmode === 1 ? pair.public : pair.private);
  const read = (encoded: Uint8Array) => {
    const key = { ...pair, public: encoded, private: encoded };
    return keyOf(merlon, { provider: "BC", name: "", key }, opmode);
  };
  log(pair.algorithm, opmode, bytes.toHex());
  const key = decoded(() => read(bytes), merlon.InvalidKeySpecException);
  if (!key) return;
  checkSame(read(key.getEncoded()).getEncoded(), key.getEncoded(), "The encoding");
  use(key);
};

const keyFileSamples = lazy((): { der: Uint8Array; label: string; password?: string }[] => [
  ...keyPairs().flatMap((pair) => [
    { der: pair.public, label: "PUBLIC KEY" },
    { der: pair.private, label: "PRIVATE KEY" },
  ]),
  { der: hex(openssl.compressedExplicit), label: "PUBLIC KEY" },
  ...[openssl.sec1, openssl.certificate].map((pem) => {
    const [, label, body] = /BEGIN (EC PRIVATE KEY|CERTIFICATE)-+([^-]+)/.exec(pem)!;
    return { der: merlon.decodeBase64(body), label };
  }),
  ...Object.values(openssl.protected).map(({ der, password }) => (
    { der: hex(der), label: "ENCRYPTED PRIVATE KEY", password }
  )),
]);

export const keyFiles: Target = (dice, log) => {
  const { der, label, password } = dice.pick(keyFileSamples());
  const pem = (bytes: Uint8Array) =>
    `-----BEGIN ${label}-----\n${merlon.encodeBase64(bytes)}\n-----END ${label}-----\n`;
  const file = dice.any<string | Uint8Array>(
    () => mutateDer(dice, der),
    () => pem(mutateDer(dice, der)),
    () => mutateText(dice, dice.pick([pem(der), der.toHex(), openssl.traditional, openssl.sec1])),
  );
  log(label, typeof file === "string" ? file : file.toHex());
  const key = decoded<merlon.Key>(
    () =>
      label.includes("PRIVATE")
        ? merlon.readPrivateKey(file, password)
        : merlon.readPublicKey(file),
    merlon.InvalidKeySpecException,
  );
  if (key) use(key);
};

export const certificates: Target = (dice, log) => {
  const Restriction = merlon.ProxyAddressRestrictionData, sample = dice.pick(java.restrictions);
  const whole = dice.oneIn(2),
    bytes = mutateDer(dice, hex(whole ? sample.certificate : sample.der));
  log(whole, bytes.toHex());
  const restriction = whole
    ? decoded(
      () => Restriction.getInstance(bytes, sample.source),
      merlon.IOException,
      merlon.CertificateException,
    )
    : decoded(() => new Restriction(bytes), merlon.IOException);
  if (!restriction) return;
  const range = mutateText(
    dice,
    dice.pick(["192.0.2.0/24", "2001:db8::/32", "::ffff:192.0.2.1/128"]),
  );
  log(range);
  attempt(() => restriction.addExcludedIPAddressWithNetmask(range));
  attempt(() => restriction.isAllowed(range.split("/")[0]));
  attempt(() => [restriction.getPermittedAddresses(), restriction.getExcludedAddresses()]);
  const again = new Restriction(restriction.getEncoded());
  checkSame(again.getIPSpaces(), restriction.getIPSpaces(), "The ranges");
};

const parameterRows = lazy(() =>
  rowsOf("AlgorithmParameters").filter(({ name, service }) => name === service.algorithm)
);

export const parameters: Target = (dice, log) => {
  const { name, provider } = dice.oneIn(5)
    ? { name: "EC", provider: dice.pick(["SunJCE", "BC"]) }
    : dice.pick(parameterRows());
  const encode = (source: object) => {
    const filled = merlon.AlgorithmParameters.getInstance(name, provider);
    filled.init(source);
    attempt(() => filled.toString());
    return filled.getEncoded();
  };
  let sample: unknown = name === "EC" ? hex(dice.pick(java.ecParameters).der) : undefined;
  for (let tries = 0; tries < 40 && !(sample instanceof Uint8Array); tries++) {
    const spec = drawSpec(dice) ?? ["DHParameterSpec", 2n ** 521n - 1n, 3n];
    sample = attempt(() => encode(build(merlon, spec)));
  }
  const bytes = mutateDer(dice, sample instanceof Uint8Array ? sample : dice.bytes(20));
  log(name, provider, bytes.toHex());
  const encoded = decoded(() => encode(bytes), merlon.IOException);
  if (encoded) checkSame(encode(encoded), encoded, "The encoding");
};

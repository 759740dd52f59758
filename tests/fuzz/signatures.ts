// Damaged signatures, and the damaged keys of signatures and agreements. None may verify, and each
// refusal is of the documented class.

import { lazy } from "@merlon/core/internal";
import * as merlon from "../../mod.ts";
import java from "../provider/public-key/java_signatures.json" with { type: "json" };
import { pairOf, seededPair, sign, verdict } from "../provider/public-key/signing.ts";
import { privateFrom, publicFrom } from "../provider/public-key/keys.ts";
import { mutateDer } from "./mutate.ts";
import { attempt, check, checkSame, decoded, type Target } from "./support.ts";

const signed = lazy(() =>
  java.signatures.filter(({ spec }) => !spec).map(({ name, key }) => {
    const pair = pairOf(key);
    return { name, key: pair.getPublic(), good: sign(name, pair.getPrivate()) };
  })
);

export const signatures: Target = (dice, log) => {
  const { name, key, good } = dice.pick(signed());
  const at = dice.int(0, good.length - 1);
  const bytes = dice.oneIn(2)
    ? mutateDer(dice, good)
    : good.with(at, good[at] ^ 1 << dice.int(0, 7));
  log(name, bytes.toHex());
  check(
    (verdict(name, key, bytes) === "true") === (bytes.toHex() === good.toHex()),
    "A wrong verdict",
  );
};

/** Each family of keys, with its service and any size that is quick. */
const FAMILIES = [
  ["DSA", "SHA256withDSA", 512],
  [
    "RSASSA-PSS",
    "SHA1withRSA/PSS",
    new merlon.RSAKeyGenParameterSpec(
      512,
      3n,
      new merlon.PSSParameterSpec("SHA-256", "MGF1", merlon.MGF1ParameterSpec.SHA256, 8, 1),
    ),
  ],
  ["Ed25519", "EdDSA"],
  ["Ed448", "EdDSA"],
  ["ML-DSA-44", "ML-DSA"],
  ["X25519", "XDH"],
  ["X448", "XDH"],
  ["DH", "DH", 512],
] as const;

const samples = lazy(() =>
  FAMILIES.map(([family, service, request]) => ({
    family,
    service,
    pair: seededPair(family, request),
  }))
);

function use(service: string, privateKey: merlon.Key, publicKey: merlon.Key): void {
  if (!service.endsWith("DH")) return void verdict(service, publicKey, sign(service, privateKey));
  const agreement = merlon.KeyAgreement.getInstance(service);
  agreement.init(privateKey);
  agreement.doPhase(publicKey, true);
  check(agreement.generateSecret().some(Boolean), "A secret of zeros");
}

export const signingKeys: Target = (dice, log) => {
  const { family, service, pair } = dice.pick(samples());
  const isPublic = dice.oneIn(2);
  const read = (bytes: Uint8Array) => (isPublic ? publicFrom : privateFrom)(family, bytes);
  const bytes = mutateDer(dice, (isPublic ? pair.getPublic() : pair.getPrivate()).getEncoded());
  log(family, isPublic, bytes.toHex());
  const key = decoded(() => read(bytes), merlon.InvalidKeySpecException);
  if (!key) return;
  checkSame(read(key.getEncoded()).getEncoded(), key.getEncoded(), "The encoding");
  attempt(() =>
    use(service, isPublic ? pair.getPrivate() : key, isPublic ? key : pair.getPublic())
  );
};

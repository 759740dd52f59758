// Signatures in both directions, and key agreement.

import * as merlon from "../../mod.ts";
import {
  type Api,
  build,
  type EncodedPair,
  generatePair,
  keyOf,
  type Recipe,
  type Row,
} from "../support/setups.ts";
import { pairsOf } from "./key_pairs.ts";
import { agree, bothWays, checkSame, type Context, sha1Prng } from "./support.ts";

/** The keys of a signature or an agreement, by its standard name. The first match counts. */
const KEYS: [RegExp, string][] = [
  [/RSA/, "RSA"],
  [/ML-DSA/, "ML-DSA"],
  [/Ed448/, "Ed448"],
  [/^Ed/, "Ed25519"],
  [/X448/, "X448"],
  [/^X/, "X25519"],
  [/SM2/, "SM2"],
  [/EC/, "EC"],
  [/DSA/, "DSA"],
  [/^D/, "DH"],
];

const DETERMINISTIC = /withRSA$|DDSA$|^Ed/;

function pairsFor({ java, dice, shared }: Context, { provider, service }: Row): EncodedPair[] {
  const algorithm = KEYS.find(([pattern]) => pattern.test(service.algorithm))![1];
  // The JDK has three curves, and Bouncy Castle 1.72 cannot make ML-DSA keys.
  if (algorithm === "EC" && provider === "SunJCE") {
    return [generatePair(merlon, "EC", dice.pick([256, 384, 521]))];
  }
  if (algorithm === "ML-DSA") {
    return [
      generatePair(merlon, algorithm, [
        "NamedParameterSpec",
        service.algorithm.replace(/DSA$/, "DSA-65"),
      ]),
    ];
  }
  return pairsOf(java, algorithm, shared(algorithm));
}

/** BC reads the keys, because it has every curve. */
function keyIn(api: Api, pair: EncodedPair, half: 1 | 2, provider: string): merlon.Key {
  return keyOf(
    api,
    { provider: pair.algorithm === "EC" ? "BC" : provider, name: "", key: pair },
    half,
  );
}

function drawSpec({ dice }: Context, { name, service, provider }: Row): Recipe | undefined {
  if (service.algorithm === "RSASSA-PSS") {
    const digest = dice.pick(["SHA-1", "SHA-256", "SHA-384", "SHA3-256"]);
    const mask = provider === "BC" ? digest : dice.pick([digest, "SHA-1"]);
    return ["PSSParameterSpec", digest, "MGF1", ["MGF1ParameterSpec", mask], dice.int(0, 64), 1];
  }
  if (/SM2/.test(service.algorithm) && dice.oneIn(2)) {
    return ["SM2ParameterSpec", dice.bytes(dice.int(0, 300))];
  }
  if (!/^Ed/.test(name) || provider === "BC") return undefined;
  return ["EdDSAParameterSpec", dice.oneIn(2), dice.bytes(dice.int(0, 255))];
}

export function checkSignature(context: Context, row: Row): void {
  const { dice, log } = context;
  const { name, provider, service } = row;
  const pair = dice.pick(pairsFor(context, row));
  const spec = drawSpec(context, row);
  const message = dice.bytes(service.algorithm.startsWith("NONE") ? 20 : dice.length());
  log(pair, spec, message);
  function started(api: Api, signs: boolean, bytes = message): merlon.Signature {
    const signature = api.Signature.getInstance(name, provider);
    if (spec) signature.setParameter(build(api, spec));
    if (signs) signature.initSign(keyIn(api, pair, 2, provider));
    else signature.initVerify(keyIn(api, pair, 1, provider));
    dice.split(bytes).forEach((part) => signature.update(part));
    return signature;
  }
  if (DETERMINISTIC.test(service.algorithm)) {
    agree(context, "The signature", (api) => started(api, true).sign());
  }
  bothWays(context, (from, to) => {
    const signed = started(from, true).sign();
    const changed = message.length > 0 ? message.with(0, message[0] ^ 1) : Uint8Array.of(0);
    checkSame(started(to, false).verify(signed), true, "The verdict");
    checkSame(
      started(to, false, changed).verify(signed),
      false,
      "The verdict on a changed message",
    );
  });
}

export function checkAgreement(context: Context, row: Row): void {
  const { name, provider } = row;
  const [pair] = pairsFor(context, row);
  const seed = context.dice.bytes(20);
  context.log(pair, seed);
  const secret = (api: Api, ours: EncodedPair, theirs: EncodedPair) => {
    const agreement = api.KeyAgreement.getInstance(name, provider);
    agreement.init(keyIn(api, ours, 2, provider));
    agreement.doPhase(keyIn(api, theirs, 1, provider), true);
    return agreement.generateSecret();
  };
  const generator = context.ours.KeyPairGenerator.getInstance(pair.algorithm, "BC");
  const { ours } = context;
  generator.initialize(
    (keyIn(ours, pair, 1, "BC") as merlon.ECPublicKey).getParams(),
    sha1Prng(ours, seed),
  );
  const made = generator.generateKeyPair();
  const other = {
    ...pair,
    public: made.getPublic().getEncoded(),
    private: made.getPrivate().getEncoded(),
  };
  bothWays(
    context,
    (from, to) => checkSame(secret(from, pair, other), secret(to, other, pair), "The secret"),
  );
}

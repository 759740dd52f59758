// MACs, digests, derived and generated keys, parameters and Jasypt.

import { lazy } from "@merlon/core/internal";
import * as merlon from "../../mod.ts";
import type { Dice } from "../support/dice.ts";
import {
  type Api,
  build,
  drawSetup,
  drawSpec,
  keyOf,
  type Recipe,
  type Row,
  startMac,
  succeeds,
} from "../support/setups.ts";
import { pairsOf } from "./key_pairs.ts";
import { kalynaBlock, wholeBlocks } from "./skips.ts";
import { agree, bothWays, checkSame, type Context, sha1Prng } from "./support.ts";

export function checkMac(context: Context, row: Row): void {
  const { dice, log, skips } = context, setup = drawSetup(row, dice), block = kalynaBlock(row);
  let data = dice.bytes(dice.length());
  if (block && skips("KGMac with a partial block")) data = wholeBlocks(data, block);
  log(setup, data);
  agree(context, "The MAC", (api) => {
    const mac = startMac(api, setup);
    dice.split(data).forEach((part) => mac.update(part));
    return mac.doFinal();
  });
}

export function checkDigest(context: Context, { name, provider }: Row): void {
  const { dice, log } = context, data = dice.bytes(dice.length());
  log(data);
  agree(context, "The digest", (api) => {
    const digest = api.MessageDigest.getInstance(name, provider);
    dice.split(data).forEach((part) => digest.update(part));
    return digest.digest();
  });
}

function drawKeySpec({ provider, service: { algorithm } }: Row, dice: Dice): Recipe {
  const isSunPbe = provider === "SunJCE" && algorithm.startsWith("PBE");
  const password = isSunPbe ? dice.ascii(1, 150) : dice.text(1, 150);
  const some = (min: number) => dice.bytes(dice.int(min, 150));
  const few = () => dice.int(1, 4);
  const bits = 8 * dice.int(4, 150);
  if (algorithm.startsWith("DES")) return [`${algorithm}KeySpec`, dice.bytes(dice.int(24, 30))];
  if (algorithm.startsWith("HKDF")) return ["HKDFParameterSpec", some(1), some(0), some(0), bits];
  switch (algorithm) {
    case "ARIA":
    case "SEED":
      return ["SecretKeySpec", some(1), algorithm];
    case "SCRYPT":
      return ["ScryptKeySpec", password, some(0), 2 ** dice.int(1, 8), few(), few(), bits];
    case "ARGON2":
      return ["Argon2KeySpec", password, some(8), few(), dice.int(32, 200), few(), bits];
    default:
      return ["PBEKeySpec", password, some(1), dice.int(1, 30), 8 * dice.int(1, 150)];
  }
}

export function checkSecretKeyFactory(context: Context, row: Row): void {
  const { name, provider } = row;
  const spec = drawKeySpec(row, context.dice);
  context.log(spec);
  agree(
    context,
    "The key",
    (api) =>
      api.SecretKeyFactory.getInstance(name, provider).generateSecret(build(api, spec))
        .getEncoded(),
  );
}

export function checkKeyGenerator(context: Context, { name, provider, service }: Row): void {
  const { dice, log } = context, seed = dice.bytes(dice.int(1, 40));
  const sizes = [8, 7].map((bitsPerByte) => bitsPerByte * dice.size(service.keySizes ?? [16]));
  const bits = sizes.find((size) =>
    succeeds(() => merlon.KeyGenerator.getInstance(name, provider).init(size))
  );
  for (const request of bits ? [[], [bits]] : [[]]) {
    log(seed, request);
    agree(context, "The key", (api) => {
      const generator = api.KeyGenerator.getInstance(name, provider);
      generator.init(...request as [], sha1Prng(api, seed));
      return generator.generateKey().getEncoded();
    });
  }
}

export function checkKeyFactory(context: Context, { name, provider, service }: Row): void {
  const standsFor: Record<string, string> = { EdDSA: "Ed448", XDH: "X448", DiffieHellman: "DH" };
  const algorithm = standsFor[service.algorithm] ??
    service.algorithm.replace(/^(ML-KEM|Kyber).*/, "$1");
  for (const pair of pairsOf(context.java, algorithm, context.shared(algorithm))) {
    const setup = { provider, name, key: { ...pair, algorithm: name } };
    context.log(pair);
    agree(context, "The public key", (api) => keyOf(api, setup, 1).getEncoded());
    agree(context, "The private key", (api) => keyOf(api, setup, 2).getEncoded());
  }
}

const dsaGroup = lazy(() => {
  const key = merlon.KeyPairGenerator.getInstance("DSA").generateKeyPair().getPublic();
  const group = (key as merlon.DSAPublicKey).getParams();
  return [group.getP(), group.getQ(), group.getG()];
});

export function checkAlgorithmParameters(context: Context, { name, provider, service }: Row): void {
  const { dice, log } = context;
  // A specification does not say which scheme of PBES2 it is for.
  const writer = service.algorithm === "PBES2" ? "PBEWithHmacSHA256AndAES_128" : name;
  const encode = (api: Api, source: object) => {
    const algorithm = source instanceof Uint8Array ? name : writer;
    const parameters = api.AlgorithmParameters.getInstance(algorithm, provider);
    if (source instanceof Uint8Array) parameters.init(source, "ASN.1");
    else parameters.init(source);
    return parameters.getEncoded("ASN.1");
  };
  for (let tries = 0; tries < 2000; tries++) {
    const spec = drawSpec(dice) ?? dice.pick<Recipe>([
      ["ECGenParameterSpec", dice.pick(["secp256r1", "secp384r1", "secp521r1"])],
      ["DHParameterSpec", 2n ** 521n - 1n, BigInt(dice.int(2, 99))],
      ["PSSParameterSpec", "SHA-256", "MGF1", ["MGF1ParameterSpec", "SHA-384"], dice.int(0, 40), 1],
      ["DSAParameterSpec", ...dsaGroup()],
    ]);
    if (!succeeds(() => encode(merlon, build(merlon, spec)))) continue;
    log(spec);
    const encoded = agree(context, "The encoding", (api) => encode(api, build(api, spec)));
    return void agree(context, "The encoding, read and written", (api) => encode(api, encoded));
  }
  throw new Error("Found no specification that it takes");
}

type Setters = Record<string, (value: unknown) => void>;

function jasypt(api: Api, options: merlon.JasyptOptions): merlon.JasyptEncryptor {
  if (api === merlon) return new merlon.JasyptEncryptor(options);
  const encryptor = build<merlon.JasyptEncryptor & Setters>(api, ["StandardPBEStringEncryptor"]);
  encryptor.setProviderName(options.provider);
  encryptor.setAlgorithm(options.algorithm);
  encryptor.setPassword(options.password);
  encryptor.setKeyObtentionIterations(options.iterations);
  encryptor.setStringOutputType(options.output === "hex" ? "hexadecimal" : "base64");
  if (options.ivGenerator === "random") encryptor.setIvGenerator(build(api, ["RandomIvGenerator"]));
  return encryptor;
}

export function checkJasypt(context: Context, { name, provider, service }: Row): void {
  const { dice, log } = context, text = dice.text(0, 80);
  const options: merlon.JasyptOptions = {
    provider: provider as "SunJCE" | "BC",
    algorithm: name,
    password: provider === "BC" ? dice.text(1, 40) : dice.ascii(1, 40),
    iterations: dice.int(1, 50),
    output: dice.pick(["hex", "base64"]),
    ivGenerator: service.algorithm.includes("Hmac") || dice.oneIn(2) ? "random" : "none",
  };
  log(options, text);
  bothWays(context, (from, to) => {
    checkSame(jasypt(to, options).decrypt(jasypt(from, options).encrypt(text)), text, "The text");
  });
}

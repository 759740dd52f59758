// Random keys and parameters for any row of the name tables. They are plain data, which `build`
// turns into the objects of Merlon or of a JVM.

import * as merlon from "../../mod.ts";
import { seededRandom } from "./data.ts";
import type { Dice } from "./dice.ts";

/** Merlon, or anything else with Java's classes. */
export type Api = typeof merlon;

/** A constructor's name and arguments, which may be recipes too. */
export type Recipe = [className: string, ...args: unknown[]];

export interface Row {
  readonly provider: string;
  readonly service: merlon.Service;
  /** One of the service's names; for a cipher, perhaps with a mode and a padding. */
  readonly name: string;
}

export interface EncodedPair {
  readonly algorithm: string;
  readonly public: Uint8Array;
  readonly private: Uint8Array;
}

export interface Setup {
  readonly provider: string;
  readonly name: string;
  readonly key: { secret: Recipe } | { factory: string; password: string } | EncodedPair;
  readonly spec?: Recipe;
}

/** Each name and alias of each service of a type. */
export function rowsOf(type: merlon.ServiceType): Row[] {
  return merlon.Security.getProviders().flatMap((provider) =>
    provider.getServices().filter((service) => service.type === type).flatMap((service) =>
      [service.algorithm, ...service.aliases ?? []].map((name) => (
        { provider: provider.getName(), service, name }
      ))
    )
  );
}

/** Whether `action` runs without one of Merlon's refusals. */
export function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (error instanceof merlon.MerlonException) return false;
    throw error;
  }
}

/** The tables list one spelling of each mode and padding. These are the others. */
const MORE_MODES = "CFB8 CFB24 CFB64 CFB128 OFB8 OFB40 OFB64 OFB128".split(" ");
const MORE_PADDINGS = `PKCS7Padding ISO10126-2Padding X9.23Padding ISO9797-1Padding WithCTS
  CS3Padding OAEPWithMD5AndMGF1Padding OAEPWithSHA3-256AndMGF1Padding
  OAEPWithSHA256AndMGF1Padding`.split(/\s+/);

/** Each cipher's names, and its standard name with each mode and padding that it takes. */
export function cipherRows(): Row[] {
  return rowsOf("Cipher").flatMap((row) => {
    const { algorithm, modes = ["NONE", "ECB", "CBC"], paddings = [] } = row.service;
    if (row.name !== algorithm || algorithm.includes("/")) return [row];
    const allModes = [...modes, ...modes.includes("CFB") ? MORE_MODES : []];
    const takes = (name: string) => {
      const [, mode, padding] = name.split("/");
      return succeeds(() => {
        const spi = row.service.create() as merlon.CipherSpi;
        spi.engineSetMode(mode);
        spi.engineSetPadding(padding);
      });
    };
    const names = allModes.flatMap((mode) => {
      const others = paddings.length > 0 && ["CBC", "NONE"].includes(mode) ? MORE_PADDINGS : [];
      return [...new Set(["NoPadding", "PKCS5Padding", ...paddings, ...others])]
        .map((padding) => `${algorithm}/${mode}/${padding}`);
    });
    return [row, ...names.filter(takes).map((name) => ({ ...row, name }))];
  });
}

export function build<T>(api: Api, [className, ...args]: Recipe): T {
  const Class = className.split(".").reduce<object>(Reflect.get, api) as new (
    ...args: unknown[]
  ) => T;
  return new Class(...args.map((arg) => Array.isArray(arg) ? build(api, arg as Recipe) : arg));
}

/** The key of a setup for an operation mode of `Cipher`. */
export function keyOf(api: Api, { key, provider, name }: Setup, opmode = 1): merlon.Key {
  if ("secret" in key) return build(api, key.secret);
  if ("password" in key) {
    return api.SecretKeyFactory.getInstance(key.factory, provider)
      .generateSecret(new api.PBEKeySpec(key.password));
  }
  const factory = api.KeyFactory.getInstance(key.algorithm, provider);
  // In BC's mode "1", RSA encrypts with the private key.
  return (opmode % 2 === 1) !== name.includes("/1/")
    ? factory.generatePublic(new api.X509EncodedKeySpec(key.public))
    : factory.generatePrivate(new api.PKCS8EncodedKeySpec(key.private));
}

/** The arguments of `init` for a setup: the key and any parameters. */
export function keying(api: Api, setup: Setup, opmode = 1): [merlon.Key, object?] {
  const key = keyOf(api, setup, opmode);
  return setup.spec ? [key, build(api, setup.spec)] : [key];
}

export function startCipher(api: Api, setup: Setup, opmode: number): merlon.Cipher {
  const cipher = api.Cipher.getInstance(setup.name, setup.provider);
  cipher.init(opmode, ...keying(api, setup, opmode) as [merlon.Key]);
  return cipher;
}

export function startMac(api: Api, setup: Setup): merlon.Mac {
  const mac = api.Mac.getInstance(setup.name, setup.provider);
  mac.init(...keying(api, setup));
  return mac;
}

const DIGESTS = ["SHA-1", "SHA-224", "SHA-256", "SHA-384"];

/** Parameters of any kind, or none. */
export function drawSpec(dice: Dice): Recipe | undefined {
  const block = () => dice.bytes(dice.pick([8, 12, 16, 24, 32, 64]));
  const iv = () => dice.oneIn(3) ? dice.bytes(dice.int(1, 20)) : block();
  const some = () => dice.bytes(dice.int(0, 40));
  const tagBits = () => 8 * (dice.oneIn(4) ? dice.pick([32, 48, 64]) : dice.int(4, 16));
  const pbe = (): Recipe => [
    "PBEParameterSpec",
    dice.bytes(dice.oneIn(2) ? 8 : dice.int(1, 70)),
    dice.int(1, 20),
  ];
  const ies = (): Recipe => ["IESParameterSpec", some(), some(), dice.pick([64, 128, 256])];
  return dice.any<Recipe | undefined>(
    () => undefined,
    () => ["IvParameterSpec", iv()],
    () => ["IvParameterSpec", block()],
    () => ["GCMParameterSpec", tagBits(), iv()],
    () => ["AEADParameterSpec", iv(), tagBits(), some()],
    () => ["ChaCha20ParameterSpec", dice.bytes(12), dice.int(0, 2 ** 30)],
    () => ["RC2ParameterSpec", dice.int(1, 1024), dice.bytes(8)],
    () => {
      const wordSize = dice.pick([32, 64]);
      return ["RC5ParameterSpec", 16, dice.int(1, 20), wordSize, dice.bytes(wordSize / 4)];
    },
    pbe,
    () => [...pbe(), ["IvParameterSpec", block()]],
    ies,
    () => [...ies(), dice.pick([128, 192, 256]), block(), dice.oneIn(2)],
    () => ["KMACParameterSpec", 8 * dice.int(4, 80), some()],
    () => [
      "OAEPParameterSpec",
      dice.pick(DIGESTS),
      "MGF1",
      ["MGF1ParameterSpec", dice.pick(DIGESTS)],
      ["PSource.PSpecified", some()],
    ],
  );
}

/** A key pair from `api`'s generator. `request` is a size in bits or a specification. */
export function generatePair(
  api: Api,
  algorithm: string,
  request: number | Recipe,
  random: merlon.RandomSource = seededRandom(),
): EncodedPair {
  const generator = api.KeyPairGenerator.getInstance(algorithm, "BC");
  generator.initialize(typeof request === "number" ? request : build<object>(api, request), random);
  const pair = generator.generateKeyPair();
  return {
    algorithm,
    public: pair.getPublic().getEncoded(),
    private: pair.getPrivate().getEncoded(),
  };
}

/** The algorithm of the key pairs that a cipher takes, if it is a public-key cipher. */
export function pairAlgorithm({ service }: Row): string | undefined {
  if (service.keySizes) return undefined;
  const name = service.algorithm.replace(/^(ECIES|SM2).*/, "EC");
  return merlon.Security.getProvider("BC")!.getService("KeyFactory", name)?.algorithm;
}

function drawKey(row: Row, dice: Dice, pairs: readonly EncodedPair[]): Setup["key"] {
  const { provider, service: { algorithm, keySizes } } = row, family = pairAlgorithm(row);
  if (family) return dice.pick(pairs.filter((pair) => pair.algorithm === family));
  if (algorithm.includes("PBE")) {
    const own = merlon.Security.getProvider(provider)!.getService("SecretKeyFactory", algorithm);
    if (provider !== "BC") {
      return { factory: own ? algorithm : "PBEWithMD5AndDES", password: dice.ascii(1, 70) };
    }
    if (own) return { factory: algorithm, password: dice.text(1, 70) };
  }
  const sizes = row.name.includes("/GCM-SIV/") ? [16, 32] : keySizes ?? { min: 1, max: 200 };
  const bytes = dice.bytes(Math.max(1, dice.size(sizes)));
  return { secret: ["SecretKeySpec", bytes, algorithm.replace(/(Wrap|[/_-].*)$/, "")] };
}

/** Draws keys and parameters until Merlon's cipher, both ways, or its MAC accepts them. */
export function drawSetup(row: Row, dice: Dice, pairs: readonly EncodedPair[] = []): Setup {
  for (let tries = 0; tries < 2000; tries++) {
    const { provider, name } = row;
    const setup = { provider, name, key: drawKey(row, dice, pairs), spec: drawSpec(dice) };
    const start = row.service.type === "Mac"
      ? () => startMac(merlon, setup)
      : () => [3, 4].map((opmode) => startCipher(merlon, setup, opmode));
    if (succeeds(start)) return setup;
  }
  throw new Error(`Found no key and parameters for ${row.name}: teach drawSpec its kind`);
}

/** A setup, or any other value, on one line. */
export function show(value: unknown): string {
  return JSON.stringify(value, (_, part) => {
    if (typeof part === "bigint") return `${part}n`;
    if (!(part instanceof Uint8Array)) return part;
    return `${part.length}:${part.subarray(0, 32).toHex()}`;
  }) ?? "undefined";
}

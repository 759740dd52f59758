// The secret-key algorithms of the device, and the software that does its work.

import { InvalidKeyException, NoSuchAlgorithmException } from "@merlon/core";
import {
  checkSize,
  checkString,
  lazy,
  listChoices,
  type Sizes,
  systemRandom,
} from "@merlon/core/internal";
import {
  type AlgorithmParameterSpec,
  type Key,
  type KeyGeneratorSpi,
  Provider,
  SecretKeySpec,
  type ServiceOf,
  type ServiceType,
} from "@merlon/jce";
import { rawKey } from "@merlon/jce/internal";
import { AES, aesTable } from "@merlon/tables/aes";
import { DES, DESEDE, desTable } from "@merlon/tables/des";

/** An algorithm that the device holds keys for. */
export interface DeviceAlgorithm {
  /** The standard name. */
  readonly name: "AES" | "DES" | "DESede";
  /** Its other names. */
  readonly aliases: readonly string[];
  /** Its number in a token. */
  readonly id: number;
  /** The key sizes in bytes. */
  readonly keySizes: Sizes;
  /** The size in bits of a generated key, unless one is asked for. */
  readonly defaultBits: number;
  /** The size in bits of its smallest key. */
  readonly leastBits: number;
}

/** AES, DES and triple DES. */
export const ALGORITHMS: readonly DeviceAlgorithm[] = [
  {
    name: "AES",
    aliases: ["Rijndael"],
    id: 1,
    keySizes: AES.keySizes,
    defaultBits: 256,
    leastBits: 128,
  },
  { name: "DES", aliases: [], id: 2, keySizes: DES.keySizes, defaultBits: 56, leastBits: 56 },
  {
    name: "DESede",
    aliases: ["TripleDES"],
    id: 3,
    keySizes: DESEDE.keySizes,
    defaultBits: 168,
    leastBits: 112,
  },
];

/** Never registered, so that the device does not depend on what `Security` holds. */
const engines = /* @__PURE__ */ lazy(() =>
  new Provider("Engines", "1.0", "", () => [
    ...aesTable.sunJce!(),
    ...desTable.sunJce!(),
    // SunJCE's GCM lacks the two shortest tags.
    ...aesTable.bc!().filter(({ algorithm }) => algorithm === "GCM"),
  ])
);

/** The software behind one of the device's algorithms, or behind "GCM". */
export function engineService<Type extends ServiceType>(type: Type, name: string): ServiceOf<Type> {
  return engines().getService(type, name)!;
}

/** The algorithm of this name. */
export function algorithmNamed(
  name: string,
  Refusal: new (message: string) => Error = NoSuchAlgorithmException,
): DeviceAlgorithm {
  const wanted = checkString(name, "the algorithm's name").toUpperCase();
  const algorithm = ALGORITHMS.find((row) =>
    [row.name, ...row.aliases].some((own) => own.toUpperCase() === wanted)
  );
  if (algorithm) return algorithm;
  throw new Refusal(
    `Cannot use a key for ${name} on the device: use ${
      listChoices(ALGORITHMS.map((row) => row.name))
    }`,
  );
}

/** A generator of clear keys, or the refusal of `request`. It draws only from the host. */
export function softwareGenerator(
  { name, defaultBits }: DeviceAlgorithm,
  request?: number | AlgorithmParameterSpec | null,
): KeyGeneratorSpi {
  const generator = engineService("KeyGenerator", name).create();
  generator.engineInit(request ?? defaultBits, systemRandom);
  return generator;
}

/** A checked copy of a RAW key, as the engines take it: two DES keys become three. */
export function clearCopy(key: Key): SecretKeySpec {
  const { name, keySizes } = algorithmNamed(key.getAlgorithm(), InvalidKeyException);
  const given = rawKey(key, "the device");
  const bytes = new Uint8Array(name === "DESede" ? 24 : given.length).map((_, i) =>
    given[i % given.length]
  );
  try {
    checkSize(given.length, keySizes, "key", name, InvalidKeyException);
    return new SecretKeySpec(bytes, name);
  } finally {
    given.fill(0);
    bytes.fill(0);
  }
}

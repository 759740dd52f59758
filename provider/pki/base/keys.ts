// Makes a key of whatever algorithm its envelope states, through the registered key factories.

import { describeEntry, EC_OID, keyAlgorithmOf, type KeyInfo } from "@merlon/asymmetric";
import { type Bytes, InvalidKeySpecException } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { der, isOid, readDer, Tag } from "@merlon/encodings/der";
import {
  KeyFactory,
  PKCS8EncodedKeySpec,
  type PrivateKey,
  type ProviderChoice,
  type PublicKey,
  type ServiceOf,
  type ServiceType,
  X509EncodedKeySpec,
} from "@merlon/jce";
import { providersOf } from "@merlon/jce/internal";

/** The preferred service of a type that has this name or identifier, if any provider has one. */
export function findService(
  type: ServiceType,
  name: string,
  provider?: ProviderChoice,
): Pick<ServiceOf<ServiceType>, "algorithm" | "aliases"> | undefined {
  return providersOf(provider).flatMap((each) => each.getService(type, name) ?? [])[0];
}

/** The object identifier of a password-based cipher that has one of its own. */
export function schemeOid(name: string): string | undefined {
  const aliases = findService("Cipher", name)?.aliases ?? [];
  return [name, ...aliases].find(isOid);
}

function factoryFor(kind: "public" | "private", info: KeyInfo, provider: ProviderChoice) {
  const name = [keyAlgorithmOf(info.oid), info.oid].find((candidate) =>
    candidate && findService("KeyFactory", candidate, provider)
  );
  if (name) return KeyFactory.getInstance(name, provider);
  throw new InvalidKeySpecException(
    `Cannot read ${describeEntry({ kind, info })}: no provider has a KeyFactory for it`,
  );
}

/** The public key in an envelope. */
export function publicKeyOf(info: KeyInfo, provider?: ProviderChoice): PublicKey {
  return factoryFor("public", info, provider).generatePublic(new X509EncodedKeySpec(info.encoded));
}

/** An EC key in SEC 1 form, with the curve that the JDK's keys name only in their envelope. */
export function sec1Of({ key, parameters }: KeyInfo): Bytes {
  const fields = readDer(key, "the EC private key").sequence(2, 4);
  const [version, secret, ...rest] = fields.map(({ encoded }) => encoded);
  const curve = parameters && fields[2]?.tag !== Tag.EXPLICIT
    ? der.explicit(0, parameters.encoded)
    : undefined;
  return der.sequence(version, secret, curve, ...rest);
}

/** The private key in an envelope. BC's own readers give an EC key its curve twice. */
export function privateKeyOf(info: KeyInfo, provider?: ProviderChoice): PrivateKey {
  const factory = factoryFor("private", info, provider);
  const isBcCurve = info.oid === EC_OID && factory.getProvider().getName() === "BC";
  const encoded = isBcCurve ? sec1Of(info) : copyOf(info.encoded);
  const spec = new PKCS8EncodedKeySpec(encoded);
  encoded.fill(0);
  return factory.generatePrivate(spec);
}

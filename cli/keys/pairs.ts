// Reads one half of a key pair from all that the library reads, and asks for a password if need be.

import { describeEntry, type KeyFileEntry, withKeyFile } from "@merlon/asymmetric";
import { MerlonException } from "@merlon/core";
import { readPrivateKey, readPublicKey } from "@merlon/key-files";
import { type Key, KeyFactory, PKCS8EncodedKeySpec, X509EncodedKeySpec } from "@merlon/providers";
import { attempt, blaming, Exit, Failure, tell } from "../failure.ts";
import { canPrompt } from "../prompt.ts";
import { hasPassword, type KeyOptions, namesEntry, readKeyFilePassword } from "./secrets.ts";
import { keyInStore } from "./store.ts";

type Half = "public" | "private";

const KINDS = [
  "store",
  "encrypted",
  "traditional",
  "private",
  "public",
  "certificate",
  "json",
] as const;

/** What a key file holds; undefined if it is no key file. */
function contentsOf(
  material: Uint8Array,
): { kind: KeyFileEntry["kind"]; description: string } | undefined {
  const contents = attempt(() =>
    withKeyFile(
      material,
      { what: "the key", kinds: KINDS },
      (entry) => ({ kind: entry.kind, description: describeEntry(entry) }),
    )
  );
  return contents instanceof MerlonException ? undefined : contents;
}

function fromFactory(half: Half, material: Uint8Array, algorithm: string): Key {
  const factory = KeyFactory.getInstance(algorithm);
  return half === "public"
    ? factory.generatePublic(new X509EncodedKeySpec(material))
    : factory.generatePrivate(new PKCS8EncodedKeySpec(material));
}

async function passwordFor(isProtected: boolean, options: KeyOptions): Promise<string | undefined> {
  if (hasPassword(options) || (isProtected && canPrompt())) {
    if (!isProtected) tell("the key is not protected, so the password plays no part");
    return await readKeyFilePassword(options);
  }
  if (!isProtected) return undefined;
  throw new Failure(Exit.SECRET, "The key is protected: pass --password-file or --password-env");
}

/**
 * Decodes a public or a private key, from a key file, a certificate or a key store. The factories of
 * `algorithms` are tried first, since they also read forms that do not name their algorithm.
 */
export async function decodeHalf(
  half: Half,
  material: Uint8Array,
  options: KeyOptions,
  algorithms: readonly string[] = [],
): Promise<Key> {
  const kind = contentsOf(material)?.kind;
  if (kind === "store") return await keyInStore(half, material, options);
  if (namesEntry(options)) {
    throw new Failure(
      Exit.USAGE,
      "The key is in no key store: leave out --alias and --key-password-…",
    );
  }
  const password = await passwordFor(
    half === "private" && (kind === "encrypted" || kind === "traditional"),
    options,
  );
  for (const algorithm of algorithms) {
    const key = attempt(() => fromFactory(half, material, algorithm));
    if (!(key instanceof MerlonException)) return key;
  }
  return blaming(
    Exit.SECRET,
    "Bad key",
    () => half === "public" ? readPublicKey(material) : readPrivateKey(material, password),
  );
}

/** The symmetric key in a key store. A half of a pair is refused, and anything else gives undefined. */
export async function secretKeyIn(
  material: Uint8Array,
  options: KeyOptions,
): Promise<Uint8Array | undefined> {
  const contents = contentsOf(material);
  if (!contents) return undefined;
  if (contents.kind === "store") {
    return (await keyInStore("secret", material, options)).getEncoded();
  }
  const remedy = !contents.description.includes("ML-KEM")
    ? "Name its cipher with --transformation, such as RSA/ECB/OAEPPadding or ECIES"
    : "To encrypt, pass the public key with --recipient";
  throw new Failure(
    Exit.SECRET,
    `Bad key: it is ${contents.description}, and no symmetric key. ${remedy}`,
  );
}

// Reads one half of a key pair from all that the library reads, and asks for a password if need be.

import { describeEntry, type KeyFileEntry, withKeyFile } from "@merlon/asymmetric";
import { MerlonException } from "@merlon/core";
import { readPrivateKey, readPublicKey } from "@merlon/key-files";
import { type Key, KeyFactory, PKCS8EncodedKeySpec, X509EncodedKeySpec } from "@merlon/providers";
import { attempt, blaming, Exit, Failure } from "../failure.ts";
import { canPrompt } from "../prompt.ts";
import { hasPassword, type KeyOptions, readKeyFilePassword } from "./secrets.ts";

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
  if ((options.alias ?? options.keyPasswordFile ?? options.keyPasswordEnv) !== undefined) {
    throw new Failure(
      Exit.USAGE,
      "The key is in no key store: leave out --alias and --key-password-…",
    );
  }
  for (const algorithm of algorithms) {
    const key = attempt(() => fromFactory(half, material, algorithm));
    if (!(key instanceof MerlonException)) return key;
  }
  if (half === "public") return blaming(Exit.SECRET, "Bad key", () => readPublicKey(material));
  const isProtected = kind === "encrypted" || kind === "traditional";
  if (isProtected && !hasPassword(options) && !canPrompt()) {
    throw new Failure(Exit.SECRET, "The key is protected: pass --password-file or --password-env");
  }
  const password = isProtected || hasPassword(options)
    ? await readKeyFilePassword(options)
    : undefined;
  return blaming(Exit.SECRET, "Bad key", () => readPrivateKey(material, password));
}

/** Refuses a half of a pair where a symmetric key is needed. */
export function checkNoHalf(material: Uint8Array): void {
  const contents = contentsOf(material);
  if (!contents) return;
  const remedy = !contents.description.includes("ML-KEM")
    ? "Name its cipher with --transformation, such as RSA/ECB/OAEPPadding or ECIES"
    : "To encrypt, pass the public key with --recipient";
  throw new Failure(
    Exit.SECRET,
    `Bad key: it is ${contents.description}, and no symmetric key. ${remedy}`,
  );
}

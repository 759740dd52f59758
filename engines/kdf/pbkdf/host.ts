// PBKDF2 on the host.

import type { Bytes } from "@merlon/core";
import {
  builtinModule,
  constantTimeEqual,
  copyOf,
  EMPTY,
  hexBytes,
  hostFeature,
} from "@merlon/core/internal";
import type { HashFunction } from "@merlon/digests/internal";

/** Guards the host's PBKDF2 over one hash function, with an empty password and an unaligned salt. */
function checked(name: string, answer: string) {
  return hostFeature((host) => {
    const salt = Uint8Array.of(0, 1, 2, 3).subarray(1);
    return constantTimeEqual(host.pbkdf2Sync(EMPTY, salt, 3, 8, name), hexBytes(answer));
  });
}

/** The answers are OpenSSL's. */
const HOSTS: Record<string, ReturnType<typeof hostFeature> | undefined> = {
  sha1: /* @__PURE__ */ checked("sha1", "c5a8f40e4c3bcc97"),
  sha224: /* @__PURE__ */ checked("sha224", "b71fe0096547f2be"),
  sha256: /* @__PURE__ */ checked("sha256", "99ba2a9b5464cc37"),
  sha384: /* @__PURE__ */ checked("sha384", "a09d1752d5f91254"),
  sha512: /* @__PURE__ */ checked("sha512", "d63c36eb7a457e37"),
};

/** Whether the host outruns the kernel. Node's and Bun's do; Deno's only for SHA-1. */
function beatsKernel({ hostName }: HashFunction): boolean {
  const isDeno = builtinModule<{ versions?: { deno?: string } }>("node:process")?.versions?.deno;
  return hostName === "sha1" || !isDeno;
}

/** The derived key, or undefined where the host cannot give it or the kernel is faster. */
export function hostPbkdf2(
  hash: HashFunction,
  hasKernel: boolean,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Bytes | undefined {
  const host = (!hasKernel || beatsKernel(hash)) && HOSTS[hash.hostName]?.();
  if (!host) return undefined;
  try {
    const derived = host.pbkdf2Sync(password, salt, iterations, length, hash.hostName);
    const key = copyOf(derived);
    derived.fill(0);
    return key;
  } catch {
    return undefined; // Cloudflare refuses more than 100,000 iterations.
  }
}

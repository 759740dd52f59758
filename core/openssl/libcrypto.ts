// The functions of libcrypto 3 that we call, and how Deno's FFI finds them. Nothing here prompts for
// a permission, or uses `Deno.UnsafePointer`, which needs one for every library.

import { ProviderException } from "../errors.ts";

/** An address in the library's memory. */
export type Pointer = object;

/** The C types that the functions take and give, by Deno's names. */
interface Types {
  void: void;
  i32: number;
  u32: number;
  u64: bigint;
  pointer: Pointer | null;
  buffer: Uint8Array | null;
}

const SYMBOLS = {
  OPENSSL_version_major: { parameters: [], result: "u32" },
  OPENSSL_init_crypto: { parameters: ["u64", "pointer"], result: "i32" },
  ERR_clear_error: { parameters: [], result: "void" },
  EVP_CIPHER_fetch: { parameters: ["pointer", "buffer", "pointer"], result: "pointer" },
  EVP_CIPHER_free: { parameters: ["pointer"], result: "void" },
  EVP_CIPHER_CTX_new: { parameters: [], result: "pointer" },
  EVP_CIPHER_CTX_free: { parameters: ["pointer"], result: "void" },
  EVP_CIPHER_CTX_ctrl: { parameters: ["pointer", "i32", "i32", "buffer"], result: "i32" },
  EVP_CIPHER_CTX_set_padding: { parameters: ["pointer", "i32"], result: "i32" },
  EVP_CipherInit_ex2: {
    parameters: ["pointer", "pointer", "buffer", "buffer", "i32", "pointer"],
    result: "i32",
  },
  EVP_CipherUpdate: { parameters: ["pointer", "buffer", "buffer", "buffer", "i32"], result: "i32" },
  EVP_CipherFinal_ex: { parameters: ["pointer", "buffer", "buffer"], result: "i32" },
  BIO_new_mem_buf: { parameters: ["buffer", "i32"], result: "pointer" },
  BIO_free: { parameters: ["pointer"], result: "i32" },
  // Deprecated, so a build may lack them. Their successors take longer to read a key than to use it.
  d2i_RSAPrivateKey_bio: { parameters: ["pointer", "pointer"], result: "pointer", optional: true },
  RSA_size: { parameters: ["pointer"], result: "i32", optional: true },
  RSA_free: { parameters: ["pointer"], result: "void", optional: true },
  RSA_private_decrypt: {
    parameters: ["i32", "buffer", "buffer", "pointer", "i32"],
    result: "i32",
    optional: true,
  },
} as const;

type Arguments<Names> = { -readonly [I in keyof Names]: Types[Names[I] & keyof Types] };
type Bound<Symbol extends (typeof SYMBOLS)[keyof typeof SYMBOLS]> =
  | ((...values: Arguments<Symbol["parameters"]> & unknown[]) => Types[Symbol["result"]])
  | (Symbol extends { optional: true } ? null : never);

/** The library's functions. They check nothing: a wrong length corrupts memory. */
export type Libcrypto = { readonly [Name in keyof typeof SYMBOLS]: Bound<(typeof SYMBOLS)[Name]> };

/** An open library. */
export interface Handle {
  readonly symbols: Libcrypto;
  close(): void;
}

/** As much of `Deno` as we use, so that no declaration needs Deno's types. */
interface Runtime {
  build?: { os: string };
  permissions: {
    querySync(request: { name: "ffi"; path?: string }): { state: string; partial: boolean };
  };
  dlopen(path: string, symbols: typeof SYMBOLS): Handle;
}

function deno(): Runtime | undefined {
  return (globalThis as { Deno?: unknown }).Deno as Runtime | undefined;
}

const SONAME = "libcrypto.so.3";

/** By system, where its packages put the library. macOS and Windows look for a bare name in `.`. */
const PATHS: Record<string, readonly string[]> = {
  linux: [
    "/usr/lib/x86_64-linux-gnu/libcrypto.so.3",
    "/usr/lib/aarch64-linux-gnu/libcrypto.so.3",
    "/usr/lib64/libcrypto.so.3",
    "/usr/lib/libcrypto.so.3",
  ],
  darwin: [
    "/opt/homebrew/opt/openssl@3/lib/libcrypto.3.dylib",
    "/usr/local/opt/openssl@3/lib/libcrypto.3.dylib",
    "/opt/local/lib/libcrypto.3.dylib",
  ],
  windows: ["C:\\Program Files\\OpenSSL-Win64\\bin\\libcrypto-3-x64.dll"],
};

/** macOS ends a process that loads its own unversioned library. */
const ABORTS = /^(\/usr\/lib\/)?libcrypto\.dylib$/;

/** Whether Deno already lets us load the library at `path` or, without one, every library. */
function isGranted(path?: string): boolean {
  try {
    const status = deno()?.permissions.querySync({ name: "ffi", path });
    return status?.state === "granted" && !status.partial;
  } catch {
    return false; // Hosts that are built on Deno leave parts of it out.
  }
}

/** Where to look for the system's library, best first. */
export function systemPaths(): readonly string[] {
  const os = deno()?.build?.os ?? "";
  const paths = PATHS[os] ?? [];
  // Under a permission for some paths only, Deno too takes a bare name as a file in `.`.
  return os === "linux" && isGranted() ? [SONAME, ...paths] : paths;
}

/** Opens the library at `path`, if that is allowed and it has the functions. */
export function openLibrary(path: string): Handle | undefined {
  if (ABORTS.test(path) || !isGranted(path)) return undefined;
  try {
    return deno()!.dlopen(path, SYMBOLS);
  } catch {
    return undefined; // There is no such file, or it is another library.
  }
}

/** Empties the thread's error queue, which others share, and returns the error for a failed call. */
export function failure(lib: Libcrypto, call: keyof Libcrypto): ProviderException {
  lib.ERR_clear_error();
  return new ProviderException(
    `OpenSSL failed in ${call}: leave "native" out of setBackends to do without it`,
  );
}

/** Refuses an array that has fewer than `length` bytes now, whatever a subclass says of it. */
export function checkHolds(bytes: Uint8Array, length: number): void {
  const actual = Reflect.get(Uint8Array.prototype, "length", bytes);
  if (actual >= length) return;
  throw new ProviderException(`Cannot give OpenSSL ${actual} bytes where it needs ${length}`);
}

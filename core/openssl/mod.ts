/**
 * The system's OpenSSL as the `native` back end, on Deno.
 *
 * @module
 */

import { describeType } from "../checks.ts";
import { IllegalArgumentException } from "../errors.ts";
import { loaded } from "../host.ts";
import { algorithmsOf } from "./algorithms.ts";
import { openLibrary, systemPaths } from "./libcrypto.ts";

function load(path: string): boolean {
  if (path === loaded.openSsl?.path) return true;
  const handle = openLibrary(path);
  const algorithms = handle && algorithmsOf(handle.symbols, path);
  // A library that was once in use stays open, because ciphers may still hold its functions.
  if (algorithms) loaded.openSsl = algorithms;
  else handle?.close();
  return algorithms !== undefined;
}

/**
 * Loads libcrypto 3 through Deno's FFI, and makes it the `native` back end for AES,
 * ChaCha20-Poly1305 and RSA's private operation, in this thread and in the pool jobs that it starts.
 * It needs `--allow-ffi`, and never prompts for that.
 *
 * @param path the library's file. The default is the system's, by its versioned name.
 * @returns whether it could. Without permission, without a library that gives the known answers, and
 * on other runtimes, it returns false and changes nothing.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { useOpenSsl } from "@merlon/core/openssl";
 *
 * assertEquals(useOpenSsl("/no/such/libcrypto.so.3"), false);
 * useOpenSsl(); // Either way, the bytes are the same.
 * ```
 */
export function useOpenSsl(path?: string): boolean {
  if (path === undefined) return loaded.openSsl !== undefined || systemPaths().some(load);
  if (typeof path === "string" && path !== "" && !path.includes("\0")) return load(path);
  const received = typeof path === "string" ? JSON.stringify(path) : describeType(path);
  throw new IllegalArgumentException(
    `Cannot load OpenSSL from ${received}: pass the path of libcrypto 3, or nothing`,
  );
}

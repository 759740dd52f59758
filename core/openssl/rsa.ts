// RSA's private operation by libcrypto, which blinds it and checks its result.

import { type Bytes, unshared } from "../bytes.ts";
import type { OpenSsl } from "../host.ts";
import { checkHolds, failure, type Libcrypto, type Pointer } from "./libcrypto.ts";

const RSA_NO_PADDING = 3;

function readKey(lib: Libcrypto, encoded: Uint8Array): Pointer {
  const { length } = encoded;
  checkHolds(encoded, length);
  const source = lib.BIO_new_mem_buf(encoded, length);
  if (!source) throw failure(lib, "BIO_new_mem_buf");
  const key = lib.d2i_RSAPrivateKey_bio!(source, null);
  const freed = lib.BIO_free(source) === 1;
  if (!key) throw failure(lib, "d2i_RSAPrivateKey_bio");
  if (freed) return key;
  lib.RSA_free!(key);
  throw failure(lib, "BIO_free");
}

/** The library reads the key for each block, so that it keeps none. Freeing it wipes its numbers. */
function apply(lib: Libcrypto, encoded: Uint8Array, block: Uint8Array): Bytes {
  const key = readKey(lib, encoded);
  try {
    const size = lib.RSA_size!(key);
    if (size !== block.length) throw failure(lib, "RSA_size");
    const result = new Uint8Array(size);
    checkHolds(block, size);
    if (lib.RSA_private_decrypt!(size, block, result, key, RSA_NO_PADDING) === size) return result;
    throw failure(lib, "RSA_private_decrypt");
  } finally {
    lib.RSA_free!(key);
  }
}

/** The operation, if the library was built with its functions. */
export function rsaOf(lib: Libcrypto): OpenSsl["rsa"] {
  const present = lib.d2i_RSAPrivateKey_bio && lib.RSA_size && lib.RSA_private_decrypt &&
    lib.RSA_free;
  return present ? (encoded, block) => apply(lib, encoded, unshared(block)) : undefined;
}

// Which jobs go to the host's `node:crypto`, or to OpenSSL.

import {
  type BlockImplementation,
  builtinModule,
  type HostCrypto,
  hostFeature,
  isEnabled,
  lazy,
  loaded,
  type Work,
} from "@merlon/core/internal";
import { answersHold } from "./host_checks.ts";
import { HostTransform, type HostTuning } from "./host_transform.ts";

/** For each kind of work, the size in bytes from which the host makes up for its cost per call. */
type Thresholds = Record<Work, number>;

/** How one host compares with our own back ends. */
interface Profile extends HostTuning {
  readonly wasm: Thresholds;
  readonly js: Thresholds;
}

const NODE: Profile = {
  wasm: { ecb: 768, ctr: 768, cbcEncrypt: 384, cbcDecrypt: 512, gcm: 512 },
  js: { ecb: 128, ctr: 128, cbcEncrypt: 64, cbcDecrypt: 64, gcm: 0 },
};

const BUN: Profile = {
  wasm: { ecb: 192, ctr: 192, cbcEncrypt: 128, cbcDecrypt: 128, gcm: 128 },
  js: { ecb: 32, ctr: 32, cbcEncrypt: 32, cbcDecrypt: 0, gcm: 0 },
  freesPieces: true,
};

const DENO: Profile = {
  wasm: { ecb: 2048, ctr: 2048, cbcEncrypt: 1024, cbcDecrypt: 1024, gcm: Infinity },
  js: { ecb: 256, ctr: 256, cbcEncrypt: 96, cbcDecrypt: 128, gcm: 64 },
  favoursEcb: true,
};

// Not by `process.versions`: Deno loads its Node layer, slowly, when `process` is first touched.
const profile = /* @__PURE__ */ lazy(() =>
  "Deno" in globalThis ? DENO : "Bun" in globalThis ? BUN : NODE
);

const hostCrypto = /* @__PURE__ */ lazy(() => builtinModule<HostCrypto>("node:crypto")!);

function transformOn(host: HostCrypto, key: Uint8Array, forEncryption: boolean): HostTransform {
  return new HostTransform(host, key, forEncryption, profile());
}

/** One check for each kind of work and key size, because hosts lack some pairs and have others. */
const features: Partial<Record<Work, ReturnType<typeof hostFeature>[]>> = {};

/**
 * AES on the host, for the jobs that it does faster than the back end `rival`. It is checked against
 * `reference`.
 */
export function hostImplementation(
  rival: "wasm" | "js",
  reference: BlockImplementation,
): BlockImplementation {
  const thresholds = lazy(() => profile()[rival]);
  return {
    backend: "native",
    suits(work, length, keySize) {
      if (length < thresholds()[work]) return false;
      const feature = (features[work] ??= [])[keySize] ??= hostFeature((host) =>
        answersHold(
          (key, forEncryption) => transformOn(host, key, forEncryption),
          (key, forEncryption) => reference.create(key, forEncryption, 0)!,
          work,
          keySize,
        )
      );
      return feature() !== undefined;
    },
    create: (key, forEncryption) => transformOn(hostCrypto(), key, forEncryption),
  };
}

/** Up to this many bytes, no host makes up for the cost of giving it a new key. */
const NEW_KEY_BYTES = 512;

/** Whether `native` may be the fastest for `length` bytes of `work` under a key that is used once. */
export function favoursNative(work: Work, length: number): boolean {
  return isEnabled("native") && (
    length > NEW_KEY_BYTES && length >= profile().wasm[work] ||
    !!loaded.openSsl?.aes.suits(work, length)
  );
}

/** AES on the library that `useOpenSsl` has loaded, if it has. */
export const onOpenSsl: BlockImplementation = {
  backend: "native",
  suits: (work, length) => !!loaded.openSsl?.aes.suits(work, length),
  create: (key, forEncryption) => loaded.openSsl!.aes.create(key, forEncryption),
};

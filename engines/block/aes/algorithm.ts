import {
  type BlockAlgorithm,
  type BlockKernel,
  defineBlockKernel,
  jsImplementation,
  type Rounds,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./aes.generated.ts";
import { hostImplementation, onOpenSsl } from "./host.ts";
import { decrypt, encrypt, sliceKey } from "./rounds.ts";

/** Loads the kernel. */
export const kernel: BlockKernel = defineBlockKernel(WASM);

function aes(decrypt?: Rounds): BlockAlgorithm {
  const blockSize = 16;
  const js = jsImplementation({ blockSize, expandKey: sliceKey, encrypt, decrypt: decrypt! });
  return {
    name: "AES",
    blockSize,
    keySizes: [16, 24, 32],
    implementations: [
      onOpenSsl,
      hostImplementation("wasm", js),
      wasmImplementation({ blockSize }, kernel),
      hostImplementation("js", js),
      js,
    ],
  };
}

/** AES on each back end. */
export const AES: BlockAlgorithm = /* @__PURE__ */ aes(decrypt);

/** AES for a bundle with GCM alone, which never deciphers a block. It must not be asked to. */
export const FORWARD_AES: BlockAlgorithm = /* @__PURE__ */ aes();

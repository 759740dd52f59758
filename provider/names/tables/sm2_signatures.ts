import { sm2Scheme } from "@merlon/sm2/internal";
import { SHA256, SM3 } from "@merlon/symmetric/digests";
import type { NameTable } from "./name_table.ts";
import { signature } from "./signature_names.ts";

/** SM2's signatures. Their keys are in `publicKeyTable`. */
export const sm2SignaturesTable: NameTable = {
  bc: () => [
    signature(["SM3withSM2", "1.2.156.10197.1.501"], sm2Scheme(SM3), "legacy", SM3),
    signature(["SHA256withSM2", "1.2.156.10197.1.503"], sm2Scheme(SHA256), "legacy", SHA256),
  ],
};

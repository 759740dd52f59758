// deno-lint-ignore-file no-import-prefix
import { ml_kem1024, ml_kem512, ml_kem768 } from "npm:@noble/post-quantum@0.8.0/ml-kem.js";
import { MlKem1024, MlKem512, MlKem768 } from "../mod.ts";

function compare(group: string, merlon: () => unknown, noble: () => unknown): void {
  Deno.bench({ name: `${group}: Merlon`, group, baseline: true }, () => void merlon());
  Deno.bench({ name: `${group}: noble`, group }, () => void noble());
}

const PAIRS = [[MlKem512, ml_kem512], [MlKem768, ml_kem768], [MlKem1024, ml_kem1024]] as const;

for (const [kem, peer] of PAIRS) {
  const { publicKey, privateKey } = kem.generateKeyPair();
  const { encapsulation } = kem.encapsulate(publicKey);
  compare(`${kem.name}, key pair`, () => kem.generateKeyPair(), () => peer.keygen());
  compare(
    `${kem.name}, encapsulate`,
    () => kem.encapsulate(publicKey),
    () => peer.encapsulate(publicKey),
  );
  compare(
    `${kem.name}, decapsulate`,
    () => kem.decapsulate(encapsulation, privateKey),
    () => peer.decapsulate(encapsulation, privateKey),
  );
}

// deno-lint-ignore-file no-import-prefix
import { ml_kem1024, ml_kem512, ml_kem768 } from "npm:@noble/post-quantum@0.8.0/ml-kem.js";
import { MlKem1024, MlKem512, MlKem768 } from "../mod.ts";

function compare(group: string, merlon: () => unknown, noble: () => unknown): void {
  Deno.bench({ name: `${group}: Merlon`, group, baseline: true }, () => void merlon());
  Deno.bench({ name: `${group}: noble`, group }, () => void noble());
}

const PAIRS = [[MlKem512, ml_kem512], [MlKem768, ml_kem768], [MlKem1024, ml_kem1024]] as const;

for (const [kem, peer] of PAIRS) {
  compare(`${kem.name}, key pair`, () => kem.generateKeyPair(), () => peer.keygen());

  // The kernel keeps the matrix of the last key, which does not help when keys take turns.
  for (const [label, count] of [["one key", 1], ["changing keys", 2]] as const) {
    const cases = Array.from({ length: count }, () => {
      const pair = kem.generateKeyPair();
      return { ...pair, ...kem.encapsulate(pair.publicKey) };
    });
    let turn = 0;
    const next = () => cases[turn = (turn + 1) % count];
    const encapsulating = (side: typeof kem | typeof peer) => () =>
      side.encapsulate(next().publicKey);
    const decapsulating = (side: typeof kem | typeof peer) => () => {
      const { encapsulation, privateKey } = next();
      return side.decapsulate(encapsulation, privateKey);
    };
    compare(`${kem.name}, encapsulate, ${label}`, encapsulating(kem), encapsulating(peer));
    compare(`${kem.name}, decapsulate, ${label}`, decapsulating(kem), decapsulating(peer));
  }
}

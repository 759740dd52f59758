import { lazy } from "@merlon/core/internal";
import { factoryOf, type SpiFactory } from "@merlon/symmetric/delegating-spi";
import { BouncyCastleProvider } from "../mod.ts";

/** Never registered, so that the classes do not depend on what `Security` holds. */
const bc = /* @__PURE__ */ lazy(() => new BouncyCastleProvider());

/** The factory of BC's cipher of this name. */
export function bcCipher(name: string): SpiFactory {
  return factoryOf(() => bc().getService("Cipher", name)!);
}

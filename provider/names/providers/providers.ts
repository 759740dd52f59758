import { Provider } from "@merlon/jce";
import { type NameTable, PROVIDERS } from "@merlon/tables/name-table";

/** The providers' tables: all, unless a bundler has left some out. `services.ts` fills it. */
export const tables: Set<NameTable> = /* @__PURE__ */ new Set();

function rows(provider: keyof NameTable) {
  return [...tables].flatMap((table) => table[provider]?.() ?? []);
}

/** The names and defaults of the JDK's own providers, as "SunJCE". */
export class SunJCE extends Provider {
  /** Makes the provider. One is already registered. */
  constructor() {
    const { name, version, info } = PROVIDERS.sunJce;
    super(name, version, info, () => rows("sunJce"));
  }
}

/** The names and defaults of Bouncy Castle, as "BC". */
export class BouncyCastleProvider extends Provider {
  /** "BC". */
  static readonly PROVIDER_NAME = "BC";

  /** Makes the provider. One is already registered, so adding another changes nothing. */
  constructor() {
    const { name, version, info } = PROVIDERS.bc;
    super(name, version, info, () => rows("bc"));
  }
}

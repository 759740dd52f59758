import { Provider } from "@merlon/jce";
import * as tables from "@merlon/tables";
import { isSum, type NameTable, PROVIDERS } from "@merlon/tables/name-table";

/** The tables of services that a program has only if it uses them. They join before the first look-up. */
export const optionalTables: Set<NameTable> = /* @__PURE__ */ new Set();

function rows(provider: keyof NameTable) {
  return [...Object.values(tables), ...optionalTables].flatMap((table) =>
    isSum(table) ? [] : table[provider]?.() ?? []
  );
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

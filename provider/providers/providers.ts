import { Provider } from "@merlon/jce";
import * as tables from "@merlon/tables";
import { type NameTable, PROVIDERS } from "@merlon/tables/name-table";

/** The constructor's arguments for the provider of one column of all tables. */
function whole(column: keyof NameTable): ConstructorParameters<typeof Provider> {
  const { name, version, info } = PROVIDERS[column];
  const rows = () => Object.values(tables).flatMap((table) => table[column]?.() ?? []);
  return [name, version, info, rows];
}

/** The names and defaults of the JDK's own providers, as "SunJCE". */
export class SunJCE extends Provider {
  /** Makes the provider. One is already registered. */
  constructor() {
    super(...whole("sunJce"));
  }
}

/** The names and defaults of Bouncy Castle, as "BC". */
export class BouncyCastleProvider extends Provider {
  /** "BC". */
  static readonly PROVIDER_NAME = "BC";

  /** Makes the provider. One is already registered, so adding another changes nothing. */
  constructor() {
    super(...whole("bc"));
  }
}

import { Provider } from "@merlon/jce";
import * as tables from "@merlon/tables";

function rows(provider: keyof tables.NameTable) {
  return Object.values(tables).flatMap((table) => table[provider]?.() ?? []);
}

/** The names and defaults of the JDK's own providers, as "SunJCE". */
export class SunJCE extends Provider {
  /** Makes the provider. One is already registered. */
  constructor() {
    super("SunJCE", "17", "The names and defaults of OpenJDK 17", () => rows("sunJce"));
  }
}

/** The names and defaults of Bouncy Castle, as "BC". */
export class BouncyCastleProvider extends Provider {
  /** "BC". */
  static readonly PROVIDER_NAME = "BC";

  /** Makes the provider. One is already registered, so adding another changes nothing. */
  constructor() {
    super(
      BouncyCastleProvider.PROVIDER_NAME,
      "1.86",
      "The names and defaults of Bouncy Castle",
      () => rows("bc"),
    );
  }
}

import { IllegalArgumentException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import { Provider } from "@merlon/jce";
import { find, register } from "@merlon/jce/internal";
import { type NameTable, PROVIDERS } from "@merlon/tables/name-table";

/** A provider that `registerTables` made, and so may add to. */
class SlimProvider extends Provider {}

function checkTable(table: NameTable): void {
  if (typeof (table?.sunJce ?? table?.bc) === "function") return;
  throw new IllegalArgumentException(
    `Cannot register ${describeType(table)}: pass name tables, such as aesGcmTable`,
  );
}

/**
 * Registers the providers SunJCE and BC, in that order, with the algorithms of these tables. A later
 * call adds to them. In a program that also imports the whole providers it changes nothing, because
 * those have every name.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, GCMParameterSpec, registerTables, SecretKeySpec } from "@merlon/slim";
 * import { aesGcmTable } from "@merlon/tables/aes-gcm";
 *
 * registerTables(aesGcmTable);
 *
 * const cipher = Cipher.getInstance("AES/GCM/NoPadding");
 * const key = new SecretKeySpec(new Uint8Array(16), "AES");
 * cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(128, new Uint8Array(12)));
 * assertEquals(cipher.doFinal().toHex(), "58e2fccefa7e3061367f1d57a4e7455a");
 * ```
 */
export function registerTables(...tables: readonly NameTable[]): void {
  tables.forEach(checkTable);
  for (const column of ["sunJce", "bc"] as const) {
    const { name, version, info } = PROVIDERS[column];
    register(new SlimProvider(name, version, info));
    const provider = find(name);
    if (!(provider instanceof SlimProvider)) continue;
    for (const table of tables) table[column]?.().forEach((row) => provider.putService(row));
  }
}

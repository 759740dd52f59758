import { utf8 } from "@merlon/core/internal";
import { writeOutput } from "./output.ts";

/** A cell may come from a file, so it gets no say over the terminal or the lines. */
function printable(cell: string): string {
  return cell.replace(
    /[\p{Control}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Writes rows to standard output, in columns. */
export function writeTable(cells: readonly string[][]): Promise<void> {
  const rows = cells.map((row) => row.map(printable));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row.map((cell, column) => cell.padEnd(widths[column])).join("  ")
  );
  return writeOutput({}, "public", [utf8(lines.map((line) => `${line.trimEnd()}\n`).join(""))]);
}

// Writes the snapshot of the public API: the names that each offered entry point exports, then the
// signatures of them all. A name may be added, and a signature widened; nothing is taken out.

// deno-lint-ignore no-import-prefix
import ts from "npm:typescript@6.0.3";
import { join, posix } from "node:path";
import { fileOf, members, ROOT } from "./workspace.ts";

/** Where the snapshot lives. */
export const SNAPSHOT: string = join(ROOT, "tests/fixtures/api.txt");

/** The entry points that serve Merlon's own packages, as their READMEs say. */
const NOT_OFFERED =
  /\/internal$|^@merlon\/(mode-base|lattice|mceliece|asymmetric|ecies|symmetric|encodings\/der|tables\/groups|cli)(\/|$)/;

const offered = members.flatMap(({ name, exports }) =>
  Object.keys(exports).map((subpath) => posix.join(name, subpath))
).filter((specifier) => !NOT_OFFERED.test(specifier)).sort();

/** Of the name tables' exports, only the tables themselves are offered. */
function isOffered(specifier: string, name: string): boolean {
  return !specifier.startsWith("@merlon/tables") || name.endsWith("Table");
}

function loadProgram(): ts.Program {
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    strict: true,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.resolveModuleNameLiterals = (literals, from, _project, _options, { text }) =>
    literals.map((literal) => {
      const statement = text.slice(literal.parent.pos, literal.pos);
      const specifier = /@ts-types="([^"]+)"/.exec(statement)?.[1] ?? literal.text;
      const file = specifier.startsWith(".")
        ? posix.join(from, "..", specifier)
        : fileOf(specifier);
      return { resolvedModule: file ? { resolvedFileName: file, extension: ".ts" } : undefined };
    });
  return ts.createProgram(offered.map((specifier) => fileOf(specifier)!), options, host);
}

const FORMAT = ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** The lines that describe one export. Members that it inherits from `listed` types are left out. */
function describe(
  checker: ts.TypeChecker,
  name: string,
  symbol: ts.Symbol,
  listed: ReadonlySet<ts.Symbol>,
): string[] {
  const text = (type: ts.Type, flags = 0) => checker.typeToString(type, undefined, FORMAT | flags);
  const signatures = (label: string, all: readonly ts.Signature[]) =>
    all.map((signature) => label + checker.signatureToString(signature, undefined, FORMAT));
  const valueLines = (label: string, value: ts.Symbol) => {
    const type = checker.getTypeOfSymbol(value);
    const optional = value.flags & ts.SymbolFlags.Optional ? "?" : "";
    const calls = type.getNonNullableType().getCallSignatures();
    return calls.length > 0
      ? signatures(label + optional, calls)
      : [`${label}${optional}: ${text(type)}`];
  };
  const memberLines = (type: ts.Type, prefix: string) =>
    type.getProperties().flatMap((member) => {
      const [declaration] = member.declarations ?? [];
      const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
      const label = declaration && ts.getNameOfDeclaration(declaration)?.getText();
      if (!label || label.startsWith("#") || flags & ts.ModifierFlags.Private) return [];
      const owner = checker.getTypeAtLocation(declaration.parent).symbol;
      if (declaration.getSourceFile().isDeclarationFile) return [];
      if (owner !== symbol && listed.has(owner)) return [];
      const access = flags & ts.ModifierFlags.Protected ? "protected " : "";
      return valueLines(`  ${access}${prefix}${label}`, member);
    }).sort();

  const lines: string[] = [];
  const isClass = symbol.flags & ts.SymbolFlags.Class;
  if (isClass || symbol.flags & ts.SymbolFlags.Interface) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const bases = type.getBaseTypes()?.filter((base) => listed.has(base.symbol)) ?? [];
    const heritage = bases.length > 0
      ? ` extends ${bases.map((base) => text(base)).join(", ")}`
      : "";
    lines.push(`${isClass ? "class" : "interface"} ${name}${heritage}`, ...memberLines(type, ""));
  }
  if (isClass) {
    const type = checker.getTypeOfSymbol(symbol);
    const open = type.getConstructSignatures().filter(({ declaration }) =>
      !declaration || !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private)
    );
    lines.push(...signatures("  new ", open), ...memberLines(type, "static "));
  } else if (symbol.flags & ts.SymbolFlags.Value) {
    lines.push(...valueLines(`const ${name}`, symbol));
  }
  if (symbol.flags & ts.SymbolFlags.TypeAlias) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    lines.push(`type ${name} = ${text(type, ts.TypeFormatFlags.InTypeAlias)}`);
  }
  return lines;
}

/** The text of the snapshot. */
export function apiSnapshot(): string {
  const program = loadProgram();
  const checker = program.getTypeChecker();
  const exported = new Map<string, Set<ts.Symbol>>();
  const names = offered.map((specifier) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(specifier)!)!);
    const symbols = (module ? checker.getExportsOfModule(module) : [])
      .filter(({ name }) => isOffered(specifier, name));
    for (const symbol of symbols) {
      const target = symbol.flags & ts.SymbolFlags.Alias
        ? checker.getAliasedSymbol(symbol)
        : symbol;
      exported.set(symbol.name, (exported.get(symbol.name) ?? new Set()).add(target));
    }
    return [`# ${specifier}`, ...symbols.map(({ name }) => name).sort()].join("\n");
  });
  const listed = new Set([...exported.values()].flatMap((symbols) => [...symbols]));
  const signatures = [...exported.keys()].sort().flatMap((name) =>
    [...exported.get(name)!].flatMap((symbol) => describe(checker, name, symbol, listed))
  );
  return `${names.join("\n\n")}\n\n# Signatures\n${signatures.join("\n")}\n`
    .replaceAll("<ArrayBufferLike>", "");
}

if (import.meta.main) Deno.writeTextFileSync(SNAPSHOT, apiSnapshot());

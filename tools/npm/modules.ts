// The package as bundlers and TypeScript read it: each module a file of its own, in dist/<package>/.
// A bundler leaves out whole files on the word of `sideEffects` in package.json.

// deno-lint-ignore no-import-prefix
import ts from "npm:typescript@6.0.3";
import { posix, resolve } from "node:path";
import {
  mapSpecifiers,
  memberNamed,
  members,
  modulesOf,
  read,
  ROOT,
  splitSpecifier,
} from "../workspace.ts";
import { builtName, entryPoints, reexport, specifierOf, write } from "./layout.ts";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  declaration: true,
  // Deno checks the types, and JSR's ban on slow types means that the public ones are written out.
  noCheck: true,
  noResolve: true,
  types: [],
};

/** What `specifier` becomes in the built module at `path`. */
function builtSpecifier(specifier: string, path: string): string {
  if (specifier.startsWith(".")) return builtName(specifier);
  const [name, subpath] = splitSpecifier(specifier);
  const member = memberNamed(name);
  if (!member) return specifier;
  return specifierOf(posix.join(member.shortName, builtName(member.exports[`.${subpath}`])), path);
}

/** The declarations of a module of re-exports, whose `@ts-types` comment only Deno would follow. */
function withNamedTypes(source: string): string {
  return source.replace(/^\/\/ @ts-types=("[^"]+")\n([^"]+)"[^"]+"/gm, "$2$1");
}

function forNpm(text: string, path: string): string {
  return mapSpecifiers(text, (specifier) => builtSpecifier(specifier, path))
    .replace(/ with \{ type: "json" \}/g, "")
    // What is left of our JSR names is in documentation and messages.
    .replace(/@merlon\/merlon\b/g, "merlon").replaceAll("@merlon/", "merlon/");
}

/** Lets a declaration file compile in a project that has neither Node's types nor the newest `lib`. */
function selfContained(declarations: string): string {
  const lib = /Symbol\.(asyncD|d)ispose|Disposable/.test(declarations)
    ? '/// <reference lib="esnext.disposable" />\n'
    : "";
  return lib + declarations.replace(/^import .* from "node:/gm, "// @ts-ignore\n$&");
}

function compile(): void {
  const targets = new Map<string, string>();
  for (const member of members) {
    for (const file of modulesOf(member)) {
      const path = posix.join(member.shortName, builtName(file));
      if (file === "deno.json") write(path, `export default { version: "${member.version}" };\n`);
      else if (file.endsWith(".js")) write(path, forNpm(read(member.folder, file), path));
      else targets.set(resolve(ROOT, member.folder, file), path);
    }
  }
  const program = ts.createProgram([...targets.keys()], OPTIONS);
  const { diagnostics } = program.emit(undefined, (name, text, _bom, _onError, sources) => {
    const path = targets.get(resolve(sources![0].fileName))!;
    if (!name.endsWith(".d.ts")) return write(path, forNpm(text, path));
    const source = sources![0].text;
    const declarations = source.includes("@ts-types") ? withNamedTypes(source) : text;
    write(path.replace(/\.js$/, ".d.ts"), selfContained(forNpm(declarations, path)));
  });
  const problems = [...program.getSyntacticDiagnostics(), ...diagnostics];
  if (problems.length > 0) {
    throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost(OPTIONS)));
  }
}

/** Writes the modules and their declarations, and a `<subpath>/mod.js` for each entry point. */
export function buildModules(): void {
  compile();
  for (const [subpath, module] of entryPoints) {
    const path = `${subpath}/mod.js`;
    if (path === module) continue;
    for (const name of [path, `${subpath}/mod.d.ts`]) write(name, reexport(module, path));
  }
}

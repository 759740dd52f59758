// Builds the npm package into dist/.
//
//   deno task build
//
// Each module stays a file of its own, in dist/<package>/. So all subpaths share one copy of each
// class, and a bundler leaves out whole files on the word of `sideEffects` in package.json.

// deno-lint-ignore no-import-prefix
import ts from "npm:typescript@6.0.3";
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import {
  mapSpecifiers,
  type Member,
  memberNamed,
  members,
  modulesOf,
  ROOT,
  splitSpecifier,
} from "./workspace.ts";

const DIST = join(ROOT, "dist");

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  declaration: true,
  // Deno checks the types, and JSR's ban on slow types means that the public ones are written out.
  noCheck: true,
  noResolve: true,
  types: [],
};

function write(path: string, text: string): void {
  mkdirSync(dirname(join(DIST, path)), { recursive: true });
  writeFileSync(join(DIST, path), text);
}

function builtName(file: string): string {
  return file.replace(/\.(ts|json)$/, ".js");
}

/** What `specifier` becomes in the built module at `path`. */
function builtSpecifier(specifier: string, path: string): string {
  if (specifier.startsWith(".")) return builtName(specifier);
  const [name, subpath] = splitSpecifier(specifier), member = memberNamed(name);
  if (!member) return specifier;
  const target = posix.join(member.shortName, builtName(member.exports[`.${subpath}`]));
  return posix.relative(posix.dirname(path), target).replace(/^(?!\.)/, "./");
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
      else targets.set(resolve(ROOT, member.folder, file), path);
    }
  }
  const program = ts.createProgram([...targets.keys()], OPTIONS);
  const { diagnostics } = program.emit(undefined, (name, text, _bom, _onError, sources) => {
    const path = targets.get(resolve(sources![0].fileName))!, built = forNpm(text, path);
    if (name.endsWith(".d.ts")) write(path.replace(/\.js$/, ".d.ts"), selfContained(built));
    else write(path, built);
  });
  const problems = [...program.getSyntacticDiagnostics(), ...diagnostics];
  if (problems.length > 0) {
    throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost(OPTIONS)));
  }
}

/** package.json maps `merlon/<path>` to `dist/<path>/mod.js`, so each public subpath gets one. */
function addSubpaths({ shortName, exports }: Member): void {
  for (const [subpath, file] of Object.entries(exports)) {
    if (subpath === "./internal" || file === `${subpath}/mod.ts`) continue;
    const text = `export * from "${posix.relative(subpath, builtName(file))}";\n`;
    for (const name of ["mod.js", "mod.d.ts"]) write(posix.join(shortName, subpath, name), text);
  }
}

rmSync(DIST, { recursive: true, force: true });
compile();
members.forEach(addSubpaths);
write("bin.js", '#!/usr/bin/env node\nimport "./cli/mod.js";\n');
chmodSync(join(DIST, "bin.js"), 0o755);

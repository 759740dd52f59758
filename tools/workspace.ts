// The packages of the workspace and their modules, for the tools that build and check them.

import { existsSync, globSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the root package. */
export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** One package. */
export interface Member {
  /** Its folder, from the root. */
  readonly folder: string;
  /** Its name on JSR, such as "@merlon/aes". */
  readonly name: string;
  /** Its name without the scope. */
  readonly shortName: string;
  readonly version: string;
  /** The module behind each subpath, such as `{ ".": "./mod.ts" }`. */
  readonly exports: Readonly<Record<string, string>>;
  /** Its npm dependencies, such as `{ comlink: "npm:comlink@4.4.2" }`. */
  readonly imports: Readonly<Record<string, string>>;
}

/** The text of a file, by its path from the root. */
export function read(...path: string[]): string {
  return readFileSync(join(ROOT, ...path), "utf8");
}

function memberAt(folder: string): Member {
  const { name, version, exports, imports = {} } = JSON.parse(read(folder, "deno.json"));
  return {
    folder,
    name,
    shortName: name.split("/")[1],
    version,
    exports: typeof exports === "string" ? { ".": exports } : exports,
    imports: folder === "." ? {} : imports, // The root's imports are for the tests.
  };
}

/** Every package, the root first. */
export const members: readonly Member[] = [
  ".",
  ...globSync(JSON.parse(read("deno.json")).workspace as string[], { cwd: ROOT })
    .map((folder) => posix.normalize(folder.replaceAll("\\", "/")))
    .filter((folder) => existsSync(join(ROOT, folder, "deno.json")))
    .sort(),
].map(memberAt);

/** Splits "@noble/hashes/sha2.js" into "@noble/hashes" and "/sha2.js". */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier)!;
  return [name, subpath];
}

/** The package of this name, if it is one of ours. */
export function memberNamed(name: string): Member | undefined {
  return members.find((member) => member.name === name);
}

/** The file behind a specifier such as "@merlon/core/internal", if it is one of ours. */
export function fileOf(specifier: string): string | undefined {
  const [name, subpath] = splitSpecifier(specifier);
  const member = memberNamed(name);
  return member &&
    posix.join(ROOT.replaceAll("\\", "/"), member.folder, member.exports[`.${subpath}`]);
}

// In formatted code a declaration starts its line, which tells it from an example in a comment.
const SPECIFIER =
  /(?<=^(?:import|export|\})[^"\n]*\bfrom "|^import "|^\/\/ @ts-types="|\bimport\("|new URL\((?:\/\*.*\*\/ )?")[^"]+/gm;

/** The modules that a source imports, or names for its types or as a worker. */
export function specifiersIn(source: string): string[] {
  return source.match(SPECIFIER) ?? [];
}

/** A source with each of those specifiers replaced. */
export function mapSpecifiers(source: string, replace: (specifier: string) => string): string {
  return source.replace(SPECIFIER, replace);
}

/** The files that a package's exports lead to, from its folder. */
export function modulesOf({ folder, exports }: Member): string[] {
  const found = new Set(Object.values(exports).map(posix.normalize));
  for (const file of found) {
    for (const specifier of specifiersIn(read(folder, file))) {
      if (specifier.startsWith(".")) found.add(posix.join(posix.dirname(file), specifier));
    }
  }
  return [...found];
}

/** The names of the packages that a member's published modules import. */
export function importsOf(member: Member): Set<string> {
  const specifiers = modulesOf(member).flatMap((file) => specifiersIn(read(member.folder, file)));
  const bare = specifiers.filter((specifier) => !/^(\.|node:)/.test(specifier));
  return new Set(bare.map((specifier) => splitSpecifier(specifier)[0]));
}

/** The packages, each after all that it imports. It throws if some form a cycle. */
export function publishingOrder(): Member[] {
  const ordered = new Set<Member>();
  function visit(member: Member | undefined, path: readonly Member[]): void {
    if (!member || ordered.has(member)) return;
    if (path.includes(member)) throw new Error(`${member.name} is part of a cycle of packages`);
    for (const name of importsOf(member)) visit(memberNamed(name), [...path, member]);
    ordered.add(member);
  }
  for (const member of [...members.slice(1), members[0]]) visit(member, []);
  return [...ordered];
}

/**
 * The root's import map of our own packages. They use each other's internals, which may change in
 * any release, so each is pinned; `deno publish` would otherwise write a range.
 */
export function siblingPins(version: string): Record<string, string> {
  const names = members.slice(1).map(({ name }) => name).sort();
  return Object.fromEntries(names.map((name) => [name, `jsr:${name}@${version}`]));
}

/** The version of each npm package that a member declares. It throws if two members disagree. */
export function npmDependencies(): Record<string, string> {
  const versions: Record<string, string> = {};
  for (const [name, target] of members.flatMap(({ imports }) => Object.entries(imports)).sort()) {
    const version = target.slice(target.lastIndexOf("@") + 1);
    if ((versions[name] ??= version) !== version) {
      throw new Error(`Cannot use both ${versions[name]} and ${version} of ${name}: pick one`);
    }
  }
  return versions;
}

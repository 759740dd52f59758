// Puts the npm dependencies into the chunks, such that none of them runs before it is used.

// deno-lint-ignore no-import-prefix
import type { Plugin } from "npm:rolldown@1.5.1";
import { execFileSync } from "node:child_process";
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { npmDependencies } from "../workspace.ts";

/** Installs our dependencies into `folder`, from Deno's cache. */
export function install(folder: string): void {
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies: npmDependencies() }));
  execFileSync(Deno.execPath(), ["install", "--quiet", "--no-lock"], { cwd: folder });
}

/** The licences of the installed packages that `modules` belong to. */
export function licencesOf(modules: readonly string[]): string {
  const folders = modules.flatMap((id) =>
    /^.*node_modules[\\/](@[^\\/]+.)?[^\\/]+/.exec(id)?.[0] ?? []
  );
  return [...new Set(folders)].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const [file] = globSync("LICEN[CS]E*", { cwd: folder });
    return `# ${name} ${version}\n\n${readFileSync(join(folder, file), "utf8")}`;
  }).sort().join("\n");
}

const DEFERRED = "\0deferred:";
const USED = "\0used:";
const IMPORT = /^import (?:\{([^}]*)\}|\* as (\w+)) from "((?!\.|node:)[^"]+)";$/gm;

/**
 * Elliptic curves and the like compute their constants at import. So each import of a dependency
 * becomes one of a CommonJS module, whose getters `require` the names in use when first read.
 */
export function deferDependencies(folder: string, isExternal: (name: string) => boolean): Plugin {
  return {
    name: "defer-dependencies",
    transform(code, id) {
      if (id.startsWith("\0") || id.includes(`${join(folder, "node_modules")}`)) return null;
      return code.replace(IMPORT, (line, list: string | undefined, namespace, specifier) => {
        if (isExternal(specifier)) return line;
        const names = list?.match(/(?<=(^|,)\s*)[\w$]+/g) ??
          code.match(new RegExp(`(?<=[^/]\\b${namespace}\\.)[\\w$]+`, "g"));
        const request = `${specifier}?${[...new Set(names)].sort()}`;
        return line.replace(`"${specifier}"`, JSON.stringify(DEFERRED + request));
      });
    },
    resolveId(specifier, importer) {
      if (specifier.startsWith(DEFERRED) || specifier.startsWith(USED)) return specifier;
      return importer?.startsWith(USED) ? this.resolve(specifier, join(folder, "main.js")) : null;
    },
    load(id) {
      const [, kind, specifier, names] = /^(\0\w+:)(.*)\?(.*)$/.exec(id) ?? [];
      if (kind === USED) return `export { ${names} } from "${specifier}";`;
      if (kind !== DEFERRED) return null;
      const used = JSON.stringify(id.replace(DEFERRED, USED));
      const getters = names.split(",").map((name) => `get ${name}() { return load().${name}; }`);
      const code = `let used;
        const load = () => used ??= require(${used});
        module.exports = { ${getters.join(", ")} };`;
      return { code, moduleSideEffects: false };
    },
  };
}

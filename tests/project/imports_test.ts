// The layering that docs/architecture.md describes.

import { assertEquals, assertGreater } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { globSync } from "node:fs";
import { posix } from "node:path";
import {
  memberNamed,
  members as everyMember,
  modulesOf,
  read,
  ROOT,
  splitSpecifier,
} from "../../tools/workspace.ts";

const PRIMITIVES = ["engines/block", "engines/stream", "engines/digest"];
const BELOW_PROVIDER = ["core", ...PRIMITIVES, "engines/kdf", "modes", "macs", "pqc"];
/** From the bottom up. */
const PROVIDER = [
  "encodings",
  "jce",
  "symmetric",
  "public-key",
  "pki",
  "names",
  "recipes",
  "hardware",
].map((room) => `provider/${room}`);

/** For each room, the rooms that its packages may import. */
const MAY_IMPORT = {
  core: [],
  ...Object.fromEntries(PRIMITIVES.map((room) => [room, ["core"]])),
  "engines/kdf": ["core", ...PRIMITIVES, "engines/kdf"],
  modes: ["core", "modes"],
  macs: ["core", ...PRIMITIVES, "modes", "macs"],
  pqc: ["core", ...PRIMITIVES, "modes", "pqc"],
  ...Object.fromEntries(
    PROVIDER.map((room, i) => [room, [...BELOW_PROVIDER, ...PROVIDER.slice(0, i + 1)]]),
  ),
  workers: ["core", "modes", ...PROVIDER],
  cli: [...BELOW_PROVIDER, ...PROVIDER, "workers"],
};
/** Algorithms whose definition names another. */
const BUILT_FROM = [
  "engines/block/cast6 → engines/block/cast5",
  "engines/block/desede → engines/block/des",
  "engines/digest/kupyna → engines/block/kalyna",
  "engines/kdf/kdf → macs/hmac",
  "engines/kdf/pbkdf → macs/hmac",
  "modes/chacha20-poly1305 → engines/stream/chacha20",
  "modes/chacha20-poly1305 → macs/poly1305",
  "modes/gcm-siv → engines/block/aes",
];

const roomOf = (folder: string) =>
  Object.keys(MAY_IMPORT).find((room) => `${folder}/`.startsWith(`${room}/`));

const members = everyMember.slice(1);
const memberOf = (file: string) => members.find(({ folder }) => file.startsWith(`${folder}/`));

/** The file that a specifier means, or undefined outside the workspace. */
function resolve(specifier: string, from: string) {
  if (specifier.startsWith(".")) return posix.join(from, "..", specifier);
  const [name, subpath] = splitSpecifier(specifier), member = memberNamed(name);
  return member && posix.join(member.folder, member.exports[`.${subpath}`]);
}

const files = members.flatMap((member) =>
  modulesOf(member).map((file) => `${member.folder}/${file}`)
);
const imports = files.flatMap((file) =>
  Array.from(
    read(file).matchAll(/^(?:import|export) (type )?(?:[^;"=()@]*? from )?"([^"]+)"/gm),
    ([, typeOnly, specifier]) => ({
      file,
      specifier,
      typeOnly: !!typeOnly,
      target: resolve(specifier, file),
    }),
  )
);
const crossings = imports.filter(({ file, target }) =>
  target && memberOf(target) !== memberOf(file)
);

/** One cycle among `edges`, or an empty list. */
function cycleIn(edges: string[][]) {
  const next = Map.groupBy(edges, ([from]) => from), cleared = new Set();
  function visit(node, path) {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    const found = (next.get(node) ?? []).values().map(([, to]) => visit(to, [...path, node])).find(
      Boolean,
    );
    cleared.add(node);
    return found;
  }
  return next.keys().map((node) => visit(node, [])).find(Boolean) ?? [];
}

describe("imports", () => {
  const packageEdges = crossings.map((
    { file, target },
  ) => [memberOf(file).folder, memberOf(target)?.folder ?? "root"]);

  it("point down the layers", () => {
    assertGreater(packageEdges.length, 100);
    const upwards = packageEdges.filter(([from, to]) =>
      !MAY_IMPORT[roomOf(from)].includes(roomOf(to))
    );
    assertEquals([...new Set(upwards.map((edge) => edge.join(" → ")))].sort(), BUILT_FROM);
  });

  it("lead to every module: none is dead", () => {
    const onDisk = members.flatMap(({ folder }) => globSync(`${folder}/**/*.ts`, { cwd: ROOT }))
      .map((file) => file.replaceAll("\\", "/"));
    assertEquals(
      onDisk.filter((file) => !file.includes("/assembly/") && !files.includes(file)),
      [],
    );
  });

  it("reach another package by its name only", () => {
    assertEquals(crossings.filter(({ specifier }) => specifier.startsWith(".")), []);
  });

  it("form no cycle between packages, or between modules, even of types", () => {
    assertEquals(cycleIn([["a", "b"], ["b", "c"], ["c", "b"]]), ["b", "c", "b"]);
    assertEquals(cycleIn(packageEdges), []);
    assertEquals(
      cycleIn(
        imports.filter(({ target }) => target).map((
          { file, target },
        ) => [file, target]),
      ),
      [],
    );
  });

  it("take from outside only what the package declares, and node: modules only in the command", () => {
    const undeclared = imports.filter(({ file, specifier, target, typeOnly }) => {
      if (specifier.startsWith("node:")) return !typeOnly && !file.startsWith("cli/");
      return !target &&
        !Object.keys(memberOf(file).imports).some((name) => specifier.startsWith(name));
    });
    assertEquals(undeclared, []);
  });
});

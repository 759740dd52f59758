// Compiles the AssemblyScript kernels into the modules that embed them.
//
//   deno task kernels [--check] [part of a path]
//
// `<package>/assembly/<name>.kernel.ts` is compiled as it is. `<name>.cipher.ts` is a block cipher,
// and is linked into core's bulk operations. Either becomes `<package>/<name>.generated.ts`.

// deno-lint-ignore no-import-prefix
import asc from "npm:assemblyscript@0.28.20/asc";
// deno-lint-ignore no-import-prefix
import binaryen from "npm:assemblyscript@0.28.20/binaryen";
import { globSync } from "node:fs";
import { basename, dirname, join, normalize } from "node:path";
import { WINDOWS_END } from "../core/block_layout.ts";
import { TEXT_OFFSET, withPlainSwizzles } from "../core/kernel.ts";

const BLOCK_MODES = normalize("core/assembly/block_modes.ts");
const CIPHER_SLOT = normalize("core/assembly/cipher.ts");

// Two fixed pages of memory, no runtime, and no imports.
const FLAGS = [
  ["--optimizeLevel", "3", "--shrinkLevel", "0", "--converge", "--noAssert"],
  ["--enable", "simd,relaxed-simd", "--runtime", "stub", "--use", "abort="],
  ["--initialMemory", "2", "--maximumMemory", "2", "--memoryBase", String(WINDOWS_END)],
].flat();

// Hosts emit operations in the order given. A kernel that has put its urgent ones first says so with
// this line, and is compiled without the passes that would move them.
const KEEP_ORDER = /^\/\/ kernel: keep-order\r?$/m;
const REORDERING_PASSES = [
  "code-pushing",
  "flatten",
  "optimize-instructions",
  "simplify-locals",
  "simplify-locals-nostructure",
  "simplify-locals-notee-nostructure",
];

function readSource(name: string, cipher: string): string | null {
  // The compiler adds ".ts" to imports, which ours already have.
  const path = normalize(name.replace(/\.ts\.ts$/, ".ts"));
  if (path === CIPHER_SLOT) return `export * from "../../${cipher.replaceAll("\\", "/")}";`;
  try {
    const text = Deno.readTextFileSync(path);
    const expands = path === BLOCK_MODES && /\bexpandKey\b/.test(Deno.readTextFileSync(cipher));
    return expands ? `${text}export { expandKey } from "./cipher.ts";` : text;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return null;
    throw error;
  }
}

/** Refuses a binary in which `withPlainSwizzles` would rewrite more than the relaxed swizzles. */
function checkSwizzles(source: string, binary: Uint8Array, text: string): void {
  const plain = withPlainSwizzles(new Uint8Array(binary));
  const rewritten = plain.filter((byte, at) => byte !== binary[at]).length / 2;
  const instructions = text.match(/^\s*\(?i8x16\.relaxed_swizzle\b/gm)?.length ?? 0;
  if (rewritten === instructions) return;
  throw new Error(
    `Cannot embed ${source}: it has ${instructions} relaxed swizzles, but their bytes (fd 80 02) occur ${rewritten} times. Change the constant or offset that contains them`,
  );
}

async function compile(source: string): Promise<Uint8Array> {
  const files = new Map<string, Uint8Array | string>();
  const entry = source.endsWith(".cipher.ts") ? BLOCK_MODES : source;
  binaryen.clearPassesToSkip();
  if (KEEP_ORDER.test(Deno.readTextFileSync(source))) {
    for (const pass of REORDERING_PASSES) binaryen.addPassToSkip(pass);
  }
  const outputs = ["--outFile", "kernel.wasm", "--textFile", "kernel.wat"];
  const { error, stderr } = await asc.main([entry, ...outputs, ...FLAGS], {
    readFile: (name) => readSource(name, source),
    writeFile: (name, contents) => void files.set(name, contents),
  });
  const binary = files.get("kernel.wasm") as Uint8Array | undefined;
  if (error || !binary) throw new Error(`Cannot compile ${source}:\n${stderr}`, { cause: error });
  checkSwizzles(source, binary, files.get("kernel.wat") as string);
  return binary;
}

/** What a string can hold as it is, and no tool takes for a space, a quote or a package's name. */
const PLAIN = /[!#-?A-[\]-_a-~]/;

function embed(source: string, binary: Uint8Array): string {
  const characters = Array.from(binary, (byte) => {
    const code = (byte + TEXT_OFFSET) & 0xff;
    const character = String.fromCharCode(code);
    return PLAIN.test(character) ? character : `\\x${code.toString(16).padStart(2, "0")}`;
  });
  const lines = characters.join("").match(/(\\x..|.){1,64}/g)!;
  return `// Generated from assembly/${basename(source)} by \`deno task kernels\`. Do not edit.

/** The compiled kernel, as text for \`defineKernel\`. */
export const WASM: string = "\\
${lines.join("\\\n")}";
`.replace("export const", "// deno-fmt-ignore\nexport const");
}

const checkOnly = Deno.args.includes("--check");
const filter = Deno.args.find((argument) => argument !== "--check") ?? "";
const sources = globSync("{engines,modes,macs,pqc}/**/assembly/*.{kernel,cipher}.ts");

for (const source of sources.filter((path) => path.includes(filter)).sort()) {
  const target = join(
    dirname(source),
    "..",
    basename(source).replace(/\.\w+\.ts$/, ".generated.ts"),
  );
  const binary = await compile(source);
  const text = embed(source, binary);
  if (!checkOnly) Deno.writeTextFileSync(target, text);
  const current = Deno.readTextFileSync(target) === text;
  console.log(
    `${target}: ${current ? `${binary.length} bytes` : "out of date, run `deno task kernels`"}`,
  );
  if (!current) Deno.exitCode = 1;
}

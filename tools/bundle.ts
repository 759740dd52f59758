// Bundles small programs against the built npm package, as a user's bundler would.

// deno-lint-ignore no-import-prefix
import * as esbuild from "npm:esbuild@0.28.2";
import { gzipSync } from "node:zlib";

/** A minified bundle. */
export interface Bundle {
  readonly code: string;
  /** Its size in bytes after gzip. */
  readonly gzipped: number;
  /** The files that it holds code from, with the bytes of each. */
  readonly inputs: ReadonlyMap<string, number>;
}

/** Programs with the most that their bundles may weigh, in bytes after gzip. */
export const BUDGETS: Record<
  "seal" | "slim" | "cipher" | "everything",
  { program: string; limit: number }
> = {
  seal: { program: `export { seal, unseal } from "merlon";`, limit: 15_000 },
  slim: {
    program: `
      import { registerTables } from "merlon/slim";
      import { aesGcmTable } from "merlon/tables/aes-gcm";
      export { Cipher, GCMParameterSpec, precompile, SecretKeySpec } from "merlon/slim";
      registerTables(aesGcmTable);`,
    limit: 25_000,
  },
  cipher: {
    program: `export { Cipher, GCMParameterSpec, SecretKeySpec } from "merlon";`,
    limit: 280_000,
  },
  everything: { program: `export * from "merlon";`, limit: 380_000 },
};

/** Bundles `program` for a browser, with the packages that are installed in `project`. */
export async function bundle(
  project: string,
  program: string,
  conditions?: string[],
): Promise<Bundle> {
  try {
    const { outputFiles: [output], metafile } = await esbuild.build({
      stdin: { contents: program, resolveDir: project },
      absWorkingDir: project,
      conditions,
      bundle: true,
      minify: true,
      format: "esm",
      target: "es2022",
      write: false,
      metafile: true,
    });
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
      .map(([path, { bytesInOutput }]) => [path, bytesInOutput] as const)
      .filter(([, size]) => size > 0);
    return {
      code: output.text,
      gzipped: gzipSync(output.contents, { level: 9 }).length,
      inputs: new Map(inputs),
    };
  } finally {
    await esbuild.stop();
  }
}

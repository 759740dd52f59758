// Checks that every package is fit to publish. It publishes nothing.
//
//   deno task check:packages [--each]
//
// One dry run covers all packages. With --each there is one in every folder, which takes minutes.

import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  importsOf,
  type Member,
  memberNamed,
  members,
  modulesOf,
  npmDependencies,
  publishingOrder,
  read,
  ROOT,
  siblingPins,
} from "./workspace.ts";

const [root, ...others] = members;

function deno(cwd: string, ...args: string[]): { success: boolean; report: string } {
  const command = new Deno.Command(Deno.execPath(), { cwd, args, env: { NO_COLOR: "1" } });
  const { success, stderr } = command.outputSync();
  return { success, report: new TextDecoder().decode(stderr) };
}

/** What a dry run misses, because in the workspace a member also sees the root's files and imports. */
function* manifestProblems(member: Member): Generator<string> {
  const { folder, name, version } = member;
  const used = importsOf(member);
  if (!existsSync(join(ROOT, folder, "README.md"))) yield `${name} has no README.md`;
  if (version !== root.version) yield `${name} is not at ${root.version}: run deno task version`;
  for (const file of modulesOf(member)) {
    if (file.startsWith("..")) yield `${name} imports ${file} from outside its folder`;
  }
  for (const other of used) {
    if (!memberNamed(other) && !member.imports[other]) yield `${name} does not declare ${other}`;
  }
  for (const other of Object.keys(member.imports)) {
    if (!used.has(other)) yield `${name} declares ${other}, and does not import it`;
  }
}

function* pinProblems(): Generator<string> {
  const { imports } = JSON.parse(read("deno.json"));
  for (const [name, pin] of Object.entries(siblingPins(root.version))) {
    if (imports[name] !== pin) yield `deno.json does not pin ${name}: run deno task version`;
  }
}

function* npmProblems(): Generator<string> {
  const { version, dependencies } = JSON.parse(read("package.json"));
  const wanted = JSON.stringify(npmDependencies());
  if (version !== root.version) yield `package.json is not at ${root.version}`;
  if (JSON.stringify(dependencies) !== wanted) {
    yield `package.json needs the dependencies ${wanted}`;
  }
}

/** `deno doc --lint`, but for our internal base classes and the `name` field of each exception. */
function documentationProblems(): string[] {
  const entries = members.flatMap(({ folder, exports }) =>
    Object.values(exports).map((file) => join(folder, file))
  );
  return deno(ROOT, "doc", "--lint", ...entries).report.split(/^(?=error)/m).filter((problem) =>
    problem.startsWith("error") &&
    !/^error\[private-type-ref\]|^error: Found \d+ doc|\| +override (readonly )?name\b/.test(
      problem,
    )
  );
}

function dryRun(folder: string): string[] {
  const { success, report } = deno(folder, "publish", "--dry-run", "--allow-dirty", "--quiet");
  return success ? [] : [`deno publish fails in ${folder}:\n${report}`];
}

/** Deno takes all members in one run only if the root is no package, so this runs on such a copy. */
function dryRunOfAll(): string[] {
  const copy = mkdtempSync(join(tmpdir(), "merlon-"));
  try {
    const { workspace, nodeModulesDir, compilerOptions } = JSON.parse(read("deno.json"));
    const config = { workspace, nodeModulesDir, compilerOptions, lock: false };
    writeFileSync(join(copy, "deno.json"), JSON.stringify(config));
    for (const { folder } of others) {
      cpSync(join(ROOT, folder), join(copy, folder), { recursive: true });
    }
    return [...dryRun(copy), ...dryRun(ROOT)];
  } finally {
    rmSync(copy, { recursive: true });
  }
}

const problems = [
  ...publishingOrder().flatMap((member) => [...manifestProblems(member)]),
  ...pinProblems(),
  ...npmProblems(),
  ...documentationProblems(),
  ...Deno.args.includes("--each")
    ? members.flatMap(({ folder }) => dryRun(join(ROOT, folder)))
    : dryRunOfAll(),
];
console.log(problems.join("\n") || `${members.length} packages are fit to publish`);
Deno.exitCode = problems.length > 0 ? 1 : 0;

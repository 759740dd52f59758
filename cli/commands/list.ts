import { Security, type Service } from "@merlon/providers";
import { Command } from "commander";
import { backendOf } from "../backend_probe.ts";
import { Exit, Failure } from "../failure.ts";
import { addExamples } from "../options.ts";
import { writeTable } from "../table.ts";

function matches({ type, algorithm, aliases = [] }: Service, filter: string): boolean {
  return [type, algorithm, ...aliases].some((name) =>
    name.toUpperCase().includes(filter.toUpperCase())
  );
}

async function list(filter = ""): Promise<void> {
  const rows = Security.getProviders().flatMap((provider) =>
    provider.getServices().filter((service) =>
      service.type !== "AlgorithmParameters" && matches(service, filter)
    )
      .map((
        service,
      ) => [
        service.type,
        service.algorithm,
        provider.getName(),
        service.grade ?? "-",
        backendOf(service) ?? "-",
      ])
  ).sort((a, b) => a[0].localeCompare(b[0], "en") || a[1].localeCompare(b[1], "en"));
  if (rows.length === 0) {
    throw new Failure(
      Exit.USAGE,
      `No name contains "${filter}": run "merlon list" for all of them`,
    );
  }
  await writeTable([["SERVICE", "NAME", "PROVIDER", "GRADE", "BACK END"], ...rows]);
}

/** `merlon list`. */
export function listCommand(): Command {
  const command = new Command("list")
    .description("list the JCE names, with their grade and the back end that bulk work gets here")
    .argument("[filter]", "show only the services, names and aliases that contain this")
    .action((filter?: string) => list(filter));
  return addExamples(command, ["merlon list", "merlon list twofish"]);
}

// Writes docs/algorithms.md from the name tables. A test fails when the two differ.

import { describeSizes } from "@merlon/core/internal";
import { Security, type Service, type ServiceType } from "@merlon/providers";

/** Where the page lives. */
export const PAGE: URL = new URL("../docs/algorithms.md", import.meta.url);

const TYPES: ServiceType[] = [
  "Cipher",
  "Mac",
  "MessageDigest",
  "KEM",
  "KeyGenerator",
  "SecretKeyFactory",
  "KeyPairGenerator",
  "KeyFactory",
  "AlgorithmParameters",
  "SecureRandom",
];

const INTRODUCTION = `<!-- deno-fmt-ignore-file -->
<!-- Generated from the name tables by \`deno task docs\`. Do not edit. -->

# Algorithms

Every name that \`getInstance\` takes. Names ignore case, and an object identifier may start with
\`OID.\`. With no provider named, SunJCE is tried first, then BC. Key sizes are in bytes.

| Grade | Meaning |
| --- | --- |
| recommended | Use it for new work. |
| legacy | Sound, but pick it only to work with other systems. |
| broken | Only for reading old data. |

A transformation has the lower of its cipher's and its mode's grade. GCM and CCM are recommended,
ECB is broken, and the other modes are legacy, because they do not authenticate. A bare block cipher
name means ECB with PKCS #5 padding. CFB and OFB take a segment size in bits, as in \`CFB8\`.
`;

function table(header: string[], rows: string[][]): string {
  const used = header.map((_, column) => rows.some((row) => row[column] !== ""));
  return [header, header.map(() => "---"), ...rows].map((row) =>
    `| ${row.filter((_, column) => used[column]).join(" | ")} |\n`
  ).join("");
}

function choicesOf({ modes, paddings }: Service): string {
  return [modes, paddings].flatMap((names) => names?.length ? [names.join(", ")] : []).join(
    " with ",
  );
}

function section(type: ServiceType): string {
  const services = Security.getProviders().flatMap((provider) =>
    provider.getServices().filter((service) => service.type === type).map((service) => ({
      provider,
      service,
    }))
  ).sort((a, b) => a.service.algorithm.localeCompare(b.service.algorithm, "en", { numeric: true }));
  const choices = [...new Set(services.map(({ service }) => choicesOf(service)))].filter(Boolean);
  const label = (choice: string) => choice && `set ${choices.indexOf(choice) + 1}`;
  const rows = services.map(({ provider, service }) => [
    `\`${service.algorithm}\``,
    provider.getName(),
    service.keySizes ? describeSizes(service.keySizes) : "",
    service.grade ?? "",
    label(choicesOf(service)),
    (service.aliases ?? []).map((alias) => `\`${alias}\``).join(", "),
  ]);
  const legend = choices.length > 0
    ? `\n${table(["Set", "Modes and paddings"], choices.map((choice) => [label(choice), choice]))}`
    : "";
  return `\n## ${type}\n\n${
    table(["Name", "Provider", "Key sizes", "Grade", "Modes and paddings", "Aliases"], rows)
  }${legend}`;
}

/** The text of the page. */
export function algorithmsPage(): string {
  return INTRODUCTION + TYPES.map(section).join("");
}

if (import.meta.main) Deno.writeTextFileSync(PAGE, algorithmsPage());

// Writes docs/algorithms.md from the name tables. A test fails when the two differ.

import { describeSizes } from "@merlon/core/internal";
import { Security, type Service, type ServiceType } from "@merlon/providers";

/** Where the page lives. */
export const PAGE: URL = new URL("../docs/algorithms.md", import.meta.url);

/** Every type of service, in the order of the page, with what it is for. */
const PURPOSES: Record<ServiceType, string> = {
  Cipher: "Encryption and key wrap",
  Signature: "Digital signatures",
  Mac: "Message authentication",
  MessageDigest: "Hashing",
  KeyAgreement: "A shared secret from two key pairs",
  KEM: "A shared secret sent to a public key",
  KeyGenerator: "New secret keys",
  SecretKeyFactory: "Secret keys from passwords and specifications",
  KeyPairGenerator: "New key pairs",
  KeyFactory: "Public and private keys from their encodings",
  KeyStore: "Files of keys and certificates",
  CertificateFactory: "Certificates from files",
  AlgorithmParameters: "Parameters to and from DER",
  AlgorithmParameterGenerator: "New groups for DH and DSA",
  SecureRandom: "Random bytes",
};

const TYPES = Object.keys(PURPOSES) as ServiceType[];

const INTRODUCTION = `<!-- deno-fmt-ignore-file -->
<!-- Generated from the name tables by \`deno task docs\`. Do not edit. -->

# Algorithms

Every name that \`getInstance\` takes. Names ignore case, and an object identifier may start with
\`OID.\`. With no provider named, SunJCE is tried first, then BC (Bouncy Castle). Key sizes are in
bytes. For new work, start from [what to use](security.md#what-to-use).

${table(["Service", "For"], TYPES.map((type) => [linkTo(type), PURPOSES[type]]))}
## Grades

| Grade | Meaning |
| --- | --- |
| recommended | Use it for new work. |
| legacy | Sound, but pick it only to work with other systems. |
| broken | Only for reading old data. |

A transformation has the lower of its cipher's and its mode's grade. GCM, GCM-SIV, CCM, EAX and OCB
are recommended, ECB is broken, and the modes that do not authenticate are legacy. A bare block
cipher name means ECB with PKCS #5 padding. CFB and OFB take a segment size in bits, as in \`CFB8\`.
`;

function linkTo(type: ServiceType): string {
  return `[${type}](#${type.toLowerCase()})`;
}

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

/** Orders services by name, with those that have only an object identifier last. */
function byName({ algorithm: a }: Service, { algorithm: b }: Service): number {
  const isIdentifier = (name: string) => Number(/^\d+\./.test(name));
  return isIdentifier(a) - isIdentifier(b) || a.localeCompare(b, "en", { numeric: true });
}

function section(type: ServiceType): string {
  const services = Security.getProviders().flatMap((provider) =>
    provider.getServices().filter((service) => service.type === type).map((service) => ({
      provider,
      service,
    }))
  ).sort((a, b) => byName(a.service, b.service));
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
    ? `${table(["Set", "Modes and paddings"], choices.map((choice) => [label(choice), choice]))}\n`
    : "";
  return `\n## ${type}\n\n${legend}${
    table(["Name", "Provider", "Key sizes", "Grade", "Modes and paddings", "Aliases"], rows)
  }`;
}

/** The text of the page. */
export function algorithmsPage(): string {
  return INTRODUCTION + TYPES.map(section).join("");
}

if (import.meta.main) Deno.writeTextFileSync(PAGE, algorithmsPage());

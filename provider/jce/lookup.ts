import {
  IllegalArgumentException,
  NoSuchAlgorithmException,
  NoSuchProviderException,
} from "@merlon/core";
import { checkString, describeType, listChoices } from "@merlon/core/internal";
import {
  type AnyProvider,
  BaseProvider,
  type NamedProvider,
  type ServiceRow,
} from "./base_provider.ts";
import { enforcePolicy } from "./policy.ts";
import { providers as registered, resolve } from "./registry.ts";
import { Selection } from "./selection.ts";
import { closest } from "./suggest.ts";

/** The second argument of `getInstance`: a provider or its name. Without it, all are tried in order. */
export type ProviderChoice = string | NamedProvider | undefined;

/** The providers that `choice` stands for. */
export function providersOf(choice: ProviderChoice): readonly AnyProvider[] {
  if (choice === undefined) return registered;
  if (choice instanceof BaseProvider) return [choice];
  if (typeof choice !== "string") {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(choice)} as a provider: pass its name or a Provider`,
    );
  }
  const provider = resolve(choice);
  if (provider) return [provider];
  const names = registered.map((known) => `"${known.getName()}"`);
  throw new NoSuchProviderException(
    `No provider "${choice}": use ${
      listChoices([...names, "one added with Security.addProvider"])
    }`,
  );
}

/** The services of one type in `providers`. */
export function servicesOf(type: string, providers: readonly AnyProvider[]): ServiceRow[] {
  return providers.flatMap((provider) => provider.getServices()).filter((service) =>
    service.type === type
  );
}

/** All names of these services. */
export function namesOf(services: readonly ServiceRow[]): string[] {
  return services.flatMap(({ algorithm, aliases = [] }) => [algorithm, ...aliases]);
}

/** The start of the message for an unknown name: `No Mac "HmacSHA265" in BC`. */
export function unknownName(kind: string, name: string, choice: ProviderChoice): string {
  const where = choice === undefined ? "" : ` in ${providersOf(choice)[0].getName()}`;
  return `No ${kind} "${name}"${where}`;
}

/** What would work in place of an unknown name. */
export function adviceFor(type: string, name: string, choice: ProviderChoice): string {
  const other = registered.find((provider) => provider.getService(type, name));
  if (other) return `use the provider "${other.getName()}"`;
  const meant = closest(name, namesOf(servicesOf(type, providersOf(choice))));
  if (meant) return `did you mean "${meant}"?`;
  return `Merlon lacks it; Security.getAlgorithms("${type}") lists the registered names`;
}

/** The implementations of `name`, in order of preference. There is at least one. */
export function select<Spi>(
  type: string,
  name: string,
  choice: ProviderChoice,
): Selection<Spi> {
  checkString(name, "the algorithm's name");
  const providers = providersOf(choice);
  let next = 0;
  const selection = Selection.of(name, () => {
    while (next < providers.length) {
      const provider = providers[next++];
      const service = provider.getService(type, name);
      if (!service) continue;
      return { provider, create: () => (enforcePolicy(name, service.grade), service.create()) };
    }
  });
  if (selection) return selection;
  throw new NoSuchAlgorithmException(
    `${unknownName(type, name, choice)}: ${adviceFor(type, name, choice)}`,
  );
}

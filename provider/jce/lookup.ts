import {
  IllegalArgumentException,
  NoSuchAlgorithmException,
  NoSuchProviderException,
} from "@merlon/core";
import { checkString, describeType, listChoices } from "@merlon/core/internal";
import { enforcePolicy } from "./policy.ts";
import { Provider, type ServiceOf } from "./provider.ts";
import { Security } from "./security.ts";
import { Selection } from "./selection.ts";
import type { ServiceType, SpiTypes } from "./spi.ts";
import { closest } from "./suggest.ts";

/** The second argument of `getInstance`: a provider or its name. Without it, all are tried in order. */
export type ProviderChoice = string | Provider | undefined;

/** The providers that `choice` stands for. */
export function providersOf(choice: ProviderChoice): Provider[] {
  if (choice === undefined) return Security.getProviders();
  if (choice instanceof Provider) return [choice];
  if (typeof choice !== "string") {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(choice)} as a provider: pass its name or a Provider`,
    );
  }
  const provider = Security.getProvider(choice);
  if (provider) return [provider];
  const names = Security.getProviders().map((known) => `"${known.getName()}"`);
  throw new NoSuchProviderException(
    `No provider "${choice}": use ${
      listChoices([...names, "one added with Security.addProvider"])
    }`,
  );
}

/** The services of one type in `providers`. */
export function servicesOf<Type extends ServiceType>(
  type: Type,
  providers: readonly Provider[],
): ServiceOf<Type>[] {
  return providers.flatMap((provider) => provider.getServices()).filter((service) =>
    service.type === type
  ) as ServiceOf<Type>[];
}

/** All names of these services. */
export function namesOf(services: readonly ServiceOf<ServiceType>[]): string[] {
  return services.flatMap(({ algorithm, aliases = [] }) => [algorithm, ...aliases]);
}

/** The start of the message for an unknown name: `No Mac "HmacSHA265" in BC`. */
export function unknownName(kind: string, name: string, choice: ProviderChoice): string {
  const where = choice === undefined ? "" : ` in ${providersOf(choice)[0].getName()}`;
  return `No ${kind} "${name}"${where}`;
}

/** What would work in place of an unknown name. */
export function adviceFor(type: ServiceType, name: string, choice: ProviderChoice): string {
  const other = Security.getProviders().find((provider) => provider.getService(type, name));
  if (other) return `use the provider "${other.getName()}"`;
  const meant = closest(name, namesOf(servicesOf(type, providersOf(choice))));
  return meant ? `did you mean "${meant}"?` : `Security.getAlgorithms("${type}") lists the names`;
}

/** The implementations of `name`, in order of preference. There is at least one. */
export function select<Type extends ServiceType>(
  type: Type,
  name: string,
  choice: ProviderChoice,
): Selection<SpiTypes[Type]> {
  checkString(name, "the algorithm's name");
  const offers = providersOf(choice).flatMap((provider) => {
    const service = provider.getService(type, name);
    return service
      ? [{ provider, create: () => (enforcePolicy(name, service.grade), service.create()) }]
      : [];
  });
  if (offers.length > 0) return new Selection(name, offers);
  throw new NoSuchAlgorithmException(
    `${unknownName(type, name, choice)}: ${adviceFor(type, name, choice)}`,
  );
}

import { providersOf } from "@merlon/jce/internal";
import { type ProviderChoice, Security } from "@merlon/providers";

/** Returns the argument of a `setProvider`, if it is a provider or a registered one's name. */
export function checkProvider(provider: ProviderChoice): ProviderChoice {
  Security.getProviders(); // A bundle has SunJCE and BC only if it uses one of their services.
  providersOf(provider);
  return provider;
}

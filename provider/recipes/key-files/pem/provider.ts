import { NoSuchAlgorithmException } from "@merlon/core";
import { KeyFactory, type ProviderChoice } from "@merlon/providers";

/**
 * Returns the argument of a `setProvider`, if it is a provider or a registered one's name. It asks
 * `KeyFactory`, because a bundle has the providers' key factories only if it uses that service.
 */
export function checkProvider(provider: ProviderChoice): ProviderChoice {
  try {
    KeyFactory.getInstance("RSA", provider);
  } catch (error) {
    if (!(error instanceof NoSuchAlgorithmException)) throw error;
  }
  return provider;
}

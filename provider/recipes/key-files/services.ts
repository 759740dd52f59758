import { Security, type ServiceOf, type ServiceType } from "@merlon/providers";

/** The preferred service of a type that has this name or identifier, if any provider has one. */
export function findService(type: ServiceType, name: string): ServiceOf<ServiceType> | undefined {
  return Security.getProviders().flatMap((provider) => provider.getService(type, name) ?? [])[0];
}

import { checkString } from "@merlon/core/internal";
import type { AnyProvider } from "./base_provider.ts";

/** On a JVM these are providers of their own. Here SunJCE and BC have their algorithms. */
const MERGED_INTO: Readonly<Record<string, string>> = {
  SUN: "SunJCE",
  SUNRSASIGN: "SunJCE",
  SUNEC: "SunJCE",
  BCPQC: "BC",
};

/** The registered providers, in order of preference. A change makes a new list. */
export let providers: readonly AnyProvider[] = [];

/** The registered provider of this name. */
export function find(name: string): AnyProvider | undefined {
  const wanted = checkString(name, "the provider's name").toUpperCase();
  return providers.find((provider) => provider.getName().toUpperCase() === wanted);
}

/** Adds a provider at `position`, from 1, or last. Returns where, or -1 if its name is taken. */
export function register(provider: AnyProvider, position = 0): number {
  if (find(provider.getName())) return -1;
  const index = position >= 1 && position <= providers.length ? position - 1 : providers.length;
  providers = [...providers.slice(0, index), provider, ...providers.slice(index)];
  return index + 1;
}

/** Removes the provider of this name, if there is one. */
export function unregister(name: string): void {
  const removed = find(name);
  providers = providers.filter((provider) => provider !== removed);
}

/** The provider of this name, or the one that has its algorithms here. */
export function resolve(name: string): AnyProvider | undefined {
  return providers.find((provider) => provider.getName() === name) ?? find(name) ??
    find(MERGED_INTO[name.toUpperCase()] ?? name);
}

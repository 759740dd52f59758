import { checkString } from "@merlon/core/internal";
import type { AnyProvider } from "./base_provider.ts";

/** On a JVM these are providers of their own. Here SunJCE and BC have their algorithms. */
const MERGED_INTO: Readonly<Record<string, string>> = {
  SUN: "SunJCE",
  SUNRSASIGN: "SunJCE",
  SUNEC: "SunJCE",
  BCPQC: "BC",
};

/** The registered providers, in order of preference. Only `Security` changes the list. */
export const providers: AnyProvider[] = [];

/** The registered provider of this name. */
export function find(name: string): AnyProvider | undefined {
  const wanted = checkString(name, "the provider's name").toUpperCase();
  return providers.find((provider) => provider.getName().toUpperCase() === wanted);
}

/** The provider of this name, or the one that has its algorithms here. */
export function resolve(name: string): AnyProvider | undefined {
  return find(name) ?? find(MERGED_INTO[name.toUpperCase()] ?? name);
}

// Finds the ciphers behind a name of the form "algorithm" or "algorithm/mode/padding".

import { NoSuchAlgorithmException, NoSuchPaddingException } from "@merlon/core";
import { checkString } from "@merlon/core/internal";
import type { CipherSpi } from "./cipher_spi.ts";
import {
  adviceFor,
  namesOf,
  type ProviderChoice,
  providersOf,
  servicesOf,
  unknownName,
} from "./lookup.ts";
import { enforcePolicy, isPolicyRefusal, lowerGrade } from "./policy.ts";
import type { Provider, ServiceOf } from "./provider.ts";
import { type Offer, Selection } from "./selection.ts";
import { closest } from "./suggest.ts";

/** A service's name, and the parts of the transformation that it must still be told. */
type Reading = [name: string, mode?: string, padding?: string];

/** Splits at the slashes, except the one in a name such as "SHA-512/256". */
function partsOf(transformation: string): string[] {
  return transformation.split(/(?<!512)\/|\/(?!224|256)/).map((part) => part.trim());
}

/** The ways that a provider may have registered a transformation, in Java's order. */
function readingsOf([algorithm, mode, padding]: string[]): Reading[] {
  if (mode === undefined) return [[algorithm]];
  return [
    [`${algorithm}/${mode}/${padding}`],
    [`${algorithm}/${mode}`, undefined, padding],
    [`${algorithm}//${padding}`, mode],
    [algorithm, mode, padding],
  ];
}

function configure(service: ServiceOf<"Cipher">, [, mode, padding]: Reading): CipherSpi {
  const spi = service.create();
  if (mode !== undefined) spi.engineSetMode(mode);
  if (padding !== undefined) spi.engineSetPadding(padding);
  return spi;
}

function isUnsupported(error: unknown): error is Error {
  return error instanceof NoSuchAlgorithmException || error instanceof NoSuchPaddingException;
}

/** Each service in `providers` that one of the readings names. */
function matches(parts: string[], providers: readonly Provider[]) {
  return providers.flatMap((provider) =>
    readingsOf(parts).flatMap((reading) => {
      const service = provider.getService("Cipher", reading[0]);
      return service ? [{ provider, service, reading }] : [];
    })
  );
}

/** The first provider that takes the transformation, and the reasons of those that did not. */
function probe(
  parts: string[],
  providers: readonly Provider[],
): { provider?: Provider; reasons: Error[] } {
  const reasons: Error[] = [];
  for (const { provider, service, reading } of matches(parts, providers)) {
    try {
      configure(service, reading);
      return { provider, reasons };
    } catch (error) {
      if (!isUnsupported(error)) throw error;
      reasons.push(error);
    }
  }
  return { reasons };
}

/** A transformation that works and is spelt almost like `parts`. */
function correction(parts: string[], providers: readonly Provider[]): string | undefined {
  const services = servicesOf("Cipher", providers);
  const names = namesOf(services).map(partsOf);
  const vocabulary = (part: number, listed: "modes" | "paddings") => [
    ...names.flatMap((name) => name.slice(part, part + 1)),
    ...services.flatMap((service) => service[listed] ?? []),
  ];
  const choices = [
    names.map(([algorithm]) => algorithm),
    vocabulary(1, "modes"),
    vocabulary(2, "paddings"),
  ];
  const corrected = parts.map((part, i) => closest(part, choices[i]) ?? part);
  return probe(corrected, providers).provider && corrected.join("/");
}

/** Says why no provider takes a transformation, and what would work; nothing if one does. */
function explain(
  transformation: string,
  parts: string[],
  choice: ProviderChoice,
): Error | undefined {
  const providers = providersOf(choice), { provider, reasons } = probe(parts, providers);
  if (provider) return undefined;
  const other = probe(parts, providersOf(undefined)).provider;
  const meant = correction(parts, providers);
  const badPadding = reasons.find((reason) => reason instanceof NoSuchPaddingException);
  const cause = badPadding ?? reasons.at(-1);
  let advice = cause ? `Merlon lacks it; ${cause.message}` : adviceFor("Cipher", parts[0], choice);
  if (meant) advice = `did you mean "${meant}"?`;
  if (other) advice = `use the provider "${other.getName()}"`;
  // Java tells a bad padding from a bad name only when a provider is named.
  const Refusal = badPadding && choice !== undefined
    ? NoSuchPaddingException
    : NoSuchAlgorithmException;
  return new Refusal(`${unknownName("cipher", transformation, choice)}: ${advice}`);
}

/** An offer of a cipher, with the row that it comes from. */
export type CipherOffer = Offer<CipherSpi> & { readonly service: ServiceOf<"Cipher"> };

function isWellFormed(parts: string[]): boolean {
  return (parts.length === 1 || parts.length === 3) && !parts.includes("");
}

function offersOf(name: string, parts: string[], providers: readonly Provider[]): CipherOffer[] {
  return matches(parts, providers).map(({ provider, service, reading }) => ({
    provider,
    service,
    create() {
      const spi = configure(service, reading);
      const mode = spi.engineGetMode();
      enforcePolicy(name, lowerGrade(service.grade, mode?.grade), mode?.name);
      return spi;
    },
  }));
}

/** What `providers` offer for a transformation, for a provider that routes to others. */
export function cipherOffers(
  transformation: string,
  providers: readonly Provider[],
): CipherOffer[] {
  const parts = partsOf(transformation);
  return isWellFormed(parts) ? offersOf(transformation, parts, providers) : [];
}

/** The implementations of a transformation, in order of preference. There is at least one. */
export function selectCipher(transformation: string, choice: ProviderChoice): Selection<CipherSpi> {
  const parts = partsOf(checkString(transformation, "the transformation"));
  const providers = providersOf(choice);
  if (!isWellFormed(parts)) {
    throw new NoSuchAlgorithmException(
      `No cipher "${transformation}": use "algorithm" or "algorithm/mode/padding", such as "AES/GCM/NoPadding"`,
    );
  }
  let forbidden: unknown;
  const offers = offersOf(transformation, parts, providers).map(({ provider, create }) => ({
    provider,
    create() {
      try {
        return create();
      } catch (error) {
        if (isPolicyRefusal(error)) forbidden = error;
        throw error;
      }
    },
  }));
  try {
    if (offers.length > 0) return new Selection(transformation, offers);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
  throw forbidden ?? explain(transformation, parts, choice);
}

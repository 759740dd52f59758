// Finds the ciphers behind a name of the form "algorithm" or "algorithm/mode/padding".

import { NoSuchAlgorithmException, NoSuchPaddingException } from "@merlon/core";
import { byName, checkString } from "@merlon/core/internal";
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
import { allOf, type Offer, Selection } from "./selection.ts";
import { closest } from "./suggest.ts";

/** A service's name, and the parts of the transformation that it must still be told. */
interface Reading {
  readonly name: string;
  readonly mode?: string;
  readonly padding?: string;
  /** The services that list their modes and refused these. Asking again would cost an exception. */
  refusers?: WeakSet<object>;
}

/** Splits at the slashes, except the one in a name such as "SHA-512/256". */
function partsOf(transformation: string): string[] {
  return transformation.split(/(?<!512)\/|\/(?!224|256)/).map((part) => part.trim());
}

/** The ways that a provider may have registered a transformation, in Java's order. */
function readingsOf([algorithm, mode, padding]: string[]): Reading[] {
  if (mode === undefined) return [{ name: algorithm }];
  return [
    { name: `${algorithm}/${mode}/${padding}` },
    { name: `${algorithm}/${mode}`, padding },
    { name: `${algorithm}//${padding}`, mode },
    { name: algorithm, mode, padding },
  ];
}

/** None for a transformation that is malformed. */
function parse(transformation: string): Reading[] {
  const parts = partsOf(transformation);
  return (parts.length === 1 || parts.length === 3) && !parts.includes("") ? readingsOf(parts) : [];
}

const parsed = /* @__PURE__ */ byName(parse);

function configure(service: ServiceOf<"Cipher">, reading: Reading): CipherSpi {
  const spi = service.create();
  if (reading.mode !== undefined) spi.engineSetMode(reading.mode);
  if (reading.padding !== undefined) spi.engineSetPadding(reading.padding);
  return spi;
}

function isUnsupported(error: unknown): error is Error {
  return error instanceof NoSuchAlgorithmException || error instanceof NoSuchPaddingException;
}

/** An offer of a cipher, with the row that it comes from. */
export type CipherOffer = Offer<CipherSpi> & { readonly service: ServiceOf<"Cipher"> };

/** Gives each service in `providers` that one of the readings names, as an offer to `make` it. */
function matches(
  readings: readonly Reading[],
  providers: readonly Provider[],
  make: typeof configure,
): () => CipherOffer | undefined {
  let turn = 0;
  let next = 0;
  return () => {
    while (turn < providers.length && readings.length > 0) {
      const provider = providers[turn];
      const reading = readings[next];
      if (++next === readings.length) {
        next = 0;
        turn++;
      }
      const service = provider.getService("Cipher", reading.name);
      if (service && !reading.refusers?.has(service)) {
        return { provider, service, create: () => make(service, reading) };
      }
    }
  };
}

/** The first provider that takes the transformation, and the reasons of those that did not. */
function probe(
  parts: string[],
  providers: readonly Provider[],
): { provider?: Provider; reasons: Error[] } {
  const reasons: Error[] = [];
  for (const { provider, create } of allOf(matches(readingsOf(parts), providers, configure))) {
    try {
      create();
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
  const providers = providersOf(choice);
  const { provider, reasons } = probe(parts, providers);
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

/** Returns `spi` if the policy allows it. */
function allowed(spi: CipherSpi, { grade }: ServiceOf<"Cipher">, name: string): CipherSpi {
  const mode = spi.engineGetMode();
  enforcePolicy(name, lowerGrade(grade, mode?.grade), mode?.name);
  return spi;
}

/** What `providers` offer for a transformation, for a provider that routes to others. */
export function cipherOffers(name: string, providers: readonly Provider[]): CipherOffer[] {
  return allOf(matches(
    parse(name),
    providers,
    (service, reading) => allowed(configure(service, reading), service, name),
  ));
}

/** The implementations of a transformation, in order of preference. There is at least one. */
export function selectCipher(name: string, choice: ProviderChoice): Selection<CipherSpi> {
  const readings = parsed(checkString(name, "the transformation"));
  const providers = providersOf(choice);
  if (readings.length === 0) {
    throw new NoSuchAlgorithmException(
      `No cipher "${name}": use "algorithm" or "algorithm/mode/padding", such as "AES/GCM/NoPadding"`,
    );
  }
  let forbidden: unknown;
  const offers = matches(readings, providers, (service, reading) => {
    try {
      return allowed(configure(service, reading), service, name);
    } catch (error) {
      if (isPolicyRefusal(error)) forbidden = error;
      else if (isUnsupported(error) && service.modes) {
        (reading.refusers ??= new WeakSet()).add(service);
      }
      throw error;
    }
  });
  try {
    const selection = Selection.of(name, offers);
    if (selection) return selection;
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
  throw forbidden ?? explain(name, partsOf(name), choice);
}

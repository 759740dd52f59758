// Which providers can run a transformation, and may see a key.

import { InvalidKeyException, NoSuchPaddingException } from "@merlon/core";
import type { CipherSpi, Key, Provider } from "@merlon/jce";
import { type CipherOffer, cipherOffers, isPolicyRefusal } from "@merlon/jce/internal";
import { isFailure, isInabilityOrRefusal } from "./failover.ts";

/** One provider's cipher for a transformation. */
export interface Route extends CipherOffer {
  /** The instance that takes each `init`. Absent while the provider has failed to make one. */
  spi?: CipherSpi;
}

const SOFTWARE_FORMATS = ["RAW", "X.509", "PKCS#8"];

/**
 * IBM's password-based facades with their default mode and padding spelled out. That means the same
 * as the bare name, whereas BC would read it as a second layer of CBC.
 */
const FACADE = /^(PBEwith(?:MD2andRC2|SHA1andTripleDES|SHAand3KeyTripleDES))\/CBC\/PKCS5Padding$/i;

/** The mode of the first route that tells it. */
export function modeOf(routes: readonly Route[]): string | undefined {
  return routes.map(({ spi }) => spi?.engineGetMode()?.name).find(Boolean);
}

/** The routes of a transformation that the policy allows, one for each provider and at least one. */
export function routesOf(transformation: string, providers: readonly Provider[]): Route[] {
  const routes: Route[] = [];
  const refusals: unknown[] = [];

  function routeOf(name: string, provider: Provider, mode?: string): Route | undefined {
    for (const offer of cipherOffers(name, [provider])) {
      try {
        const spi = offer.create();
        const own = spi.engineGetMode()?.name;
        if (!mode || !own || own === mode) return { ...offer, spi };
      } catch (error) {
        if (isFailure(error)) return offer;
        if (!isInabilityOrRefusal(error)) throw error;
        refusals.push(error);
      }
    }
  }

  const facade = FACADE.exec(transformation)?.[1];
  for (const provider of providers) {
    // A bare "AES" is CBC on the device and ECB in software. The first provider's meaning holds.
    const mode = transformation.includes("/") ? undefined : modeOf(routes);
    const route = (facade && routeOf(facade, provider)) ??
      routeOf(transformation, provider, mode) ??
      (mode && routeOf(`${transformation}/${mode}/PKCS5Padding`, provider));
    if (route) routes.push(route);
  }
  if (routes.length > 0) return routes;
  throw refusals.find(isPolicyRefusal) ??
    refusals.find((error) => error instanceof NoSuchPaddingException) ?? refusals[0];
}

/** Refuses a key that only its device can use. */
export function checkSoftwareKey(key: Key): void {
  const format = key.getFormat();
  if (SOFTWARE_FORMATS.includes(format?.toUpperCase())) return;
  throw new InvalidKeyException(
    `Cannot pass a key in the format ${format} to software: use a RAW key, or a cipher that its device has`,
  );
}

/** The routes that may see `key`: for a device key, those whose provider has the device. */
export function routesFor(key: Key, routes: readonly Route[]): readonly Route[] {
  const format = key.getFormat();
  const devices = routes.filter(({ service }) => service.deviceKeyFormats?.includes(format));
  if (devices.length > 0) return devices;
  checkSoftwareKey(key);
  return routes;
}

import { type Backend, MerlonException } from "@merlon/core";
import { allowsSize, randomBytes, type Sizes } from "@merlon/core/internal";
import { SecretKeySpec, SecureRandom, type Service } from "@merlon/providers";
import { keyLabel } from "./keys/jce_names.ts";

function sampleKey(service: Service, sizes: Sizes = [32]): SecretKeySpec {
  const size = [32, 24, 16, 8].find((usual) => allowsSize(sizes, usual)) ??
    ("min" in sizes ? sizes.min : sizes[0]);
  return new SecretKeySpec(randomBytes(size), keyLabel(service.type, service.algorithm));
}

/** The back end that a service reports under a throwaway key; undefined if it needs more than that. */
export function backendOf(service: Service): Backend | undefined {
  try {
    if (service.type === "MessageDigest") return service.create().getBackend?.() ?? "js";
    if (service.type === "Cipher") {
      const spi = service.create();
      spi.engineInit(
        /wrap|kw/i.test(service.algorithm) ? 3 : 1,
        sampleKey(service, service.keySizes),
        null,
        new SecureRandom(),
      );
      return spi.engineGetBackend();
    }
    if (service.type !== "Mac") return undefined;
    const spi = service.create();
    spi.engineInit(sampleKey(service, service.keySizes), null);
    return spi.engineGetBackend?.() ?? "js";
  } catch (error) {
    if (error instanceof MerlonException) return undefined;
    throw error;
  }
}

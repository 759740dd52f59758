import { loaded } from "@merlon/core/internal";
import { useOpenSsl } from "@merlon/core/openssl";

/** The system's library. Linux must have one; elsewhere the tests are skipped without it. */
export const PATH = useOpenSsl() ? loaded.openSsl.path : undefined;
export const options = { skip: !PATH && Deno.build.os !== "linux" };
loaded.openSsl = undefined;

/**
 * Runs `action` where no library is loaded yet, and where each call of the next one goes through
 * `intercept(name, call, args)`.
 */
export function withIntercepted(intercept, action) {
  const { dlopen } = Deno;
  Deno.dlopen = (path, definitions) => {
    const library = dlopen(path, definitions);
    const wrapped = Object.entries(library.symbols)
      .map(([name, call]) => [name, (...args) => intercept(name, call, args)]);
    return { symbols: Object.fromEntries(wrapped), close: () => library.close() };
  };
  try {
    return action();
  } finally {
    Deno.dlopen = dlopen;
    loaded.openSsl = undefined;
  }
}

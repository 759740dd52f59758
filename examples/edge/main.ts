// The entry point, for `deno serve` and for Cloudflare Workers alike.

import { precompile } from "@merlon/core";
import { decodeHex } from "@merlon/encodings";
import { handle } from "./handler.ts";

// workerd compiles WebAssembly during start-up only. Without this the same bytes come more slowly.
precompile();

export default {
  fetch(request: Request, bindings: object): Promise<Response> {
    const key = "MERLON_KEY" in bindings
      ? bindings.MERLON_KEY
      : globalThis.Deno?.env.get("MERLON_KEY");
    if (typeof key !== "string") {
      throw new Error("No key: set MERLON_KEY to 32 random bytes in hex");
    }
    return handle(request, decodeHex(key));
  },
};

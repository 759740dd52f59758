// A pool's worker that tells, on a channel, which library it loads.

import "@merlon/workers/worker";
import { loaded } from "@merlon/core/internal";

let library;
Object.defineProperty(loaded, "openSsl", {
  get: () => library,
  set(value) {
    library = value;
    new BroadcastChannel("openssl").postMessage(value.path);
  },
});

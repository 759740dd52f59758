/**
 * What each worker of a `CipherPool` runs. Where the pool cannot find this module by itself, as in
 * some bundles, start it with the pool's `createWorker` option.
 *
 * @module
 */

import { expose, transfer } from "comlink";
import { endpointOf, parentPort } from "./host.ts";
import { buffersIn, perform, READY, type Serve } from "./tasks/mod.ts";
import { adoptSettings } from "./wire/providers.ts";

const serve: Serve = (name, request, settings) => {
  adoptSettings(settings);
  const outcome = perform(name, request);
  return transfer(outcome, buffersIn(outcome));
};

const port = parentPort();
if (port) {
  expose(serve, endpointOf(port));
  port.postMessage(READY, []);
}

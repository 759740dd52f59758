/**
 * What each worker of a `CipherPool` runs. Where the pool cannot find this module by itself, as in
 * some bundles, start it with the pool's `createWorker` option.
 *
 * @module
 */

import { expose, transfer } from "comlink";
import { endpointOf, parentPort } from "./host.ts";
import { buffersIn, perform, READY, type Serve } from "./tasks/mod.ts";
import { adoptSettings } from "./wire/settings.ts";

/** The end of the latest task. Deno may deliver the next message before the microtasks of this one. */
let latest: Promise<unknown> = Promise.resolve();

const serve: Serve = (name, request, settings) => {
  const reply = latest.then(async () => {
    if (settings) adoptSettings(settings);
    const outcome = await perform(name, request);
    return transfer(outcome, buffersIn(outcome));
  });
  latest = reply;
  return reply;
};

const port = parentPort();
if (port) {
  expose(serve, endpointOf(port));
  port.postMessage(READY, []);
}

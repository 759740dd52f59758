// Runs the targets on a thread of their own, so that `main.ts` can tell a run that hangs.

import { runOnce } from "./targets.ts";

const scope = self as unknown as Worker;
scope.onmessage = async ({ data: { target, seed } }) =>
  scope.postMessage(await runOnce(target, seed));

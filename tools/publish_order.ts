// Prints the packages in an order to publish them in, in batches that JSR's quota allows.
//
//   deno task publish:order

import { publishingOrder } from "./workspace.ts";

// JSR's quotas for a scope, unless it asks for more.
const NEW_PACKAGES_A_WEEK = 20;
const PACKAGES = 100;

const order = publishingOrder();
for (const [index, { name, folder }] of order.entries()) {
  if (index % NEW_PACKAGES_A_WEEK === 0) console.log(`# Week ${index / NEW_PACKAGES_A_WEEK + 1}`);
  console.log(`${name}\t${folder}`);
}
console.log(`# ${order.length} packages, of the ${PACKAGES} that a scope may hold`);

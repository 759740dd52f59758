// Stands in for the parts of @std/testing/bdd that the tests use, on machines that cannot reach JSR.

export { afterEach, beforeEach, describe, it } from "node:test";

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { apiSnapshot, SNAPSHOT } from "../../tools/api_snapshot.ts";

describe("the public API", () => {
  it("equals its snapshot", () => {
    assertEquals(
      apiSnapshot().split("\n"),
      Deno.readTextFileSync(SNAPSHOT).split("\n"),
      "After adding a name or widening a signature, run `deno task docs`; nothing may be removed",
    );
  });
});

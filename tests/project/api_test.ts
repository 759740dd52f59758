import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { apiSnapshot, SNAPSHOT } from "../../tools/api_snapshot.ts";

describe("the public API", () => {
  it("equals its snapshot", () => {
    assertEquals(
      apiSnapshot().split("\n"),
      Deno.readTextFileSync(SNAPSHOT).split("\n"),
      "To add a name, run `deno task docs`; none may be removed",
    );
  });
});

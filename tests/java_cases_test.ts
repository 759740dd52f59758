import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as merlon from "@merlon/merlon";
import cases from "./fixtures/java_cases.json" with { type: "json" };
import { itOnEachBackend } from "./support/backends.ts";
import { replay } from "./support/replay.ts";

describe("results recorded from Java", () => {
  itOnEachBackend(
    `are matched in all ${cases.length} cases`,
    () => assertEquals(replay(merlon, cases), []),
  );

  it("are really compared", () => {
    const digest = cases.find(({ kind }) => kind === "digest");
    assertEquals(replay(merlon, [{ ...digest, data: `${digest.data}00` }]).length, 1);
  });
});

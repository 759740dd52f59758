import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("examples/outage_drill.ts", () => {
  it("runs, and finds every step in order", async () => {
    const { success, stdout } = await new Deno.Command(Deno.execPath(), {
      args: ["run", "--quiet", import.meta.resolve("../../../examples/outage_drill.ts")],
      cwd: import.meta.dirname,
    }).output();
    const verdicts = new TextDecoder().decode(stdout).match(/^(ok|FAILED)\b/gm);
    assertEquals([success, verdicts], [true, Array(6).fill("ok")]);
  });
});

import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("the demo", () => {
  it("encrypts its file on workers, and opens Java's message", async () => {
    const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["task", "demo"],
      cwd: import.meta.dirname,
    }).output();
    const text = new TextDecoder().decode(stdout);
    assertEquals(code, 0, new TextDecoder().decode(stderr));
    assertEquals(text.match(/equal the file/g).length, 2);
    assertMatch(text, /workers ran [1-9]\d* tasks[^]*"Written by Java, read by TypeScript."/);
  });
});

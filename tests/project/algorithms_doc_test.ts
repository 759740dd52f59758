import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Security } from "@merlon/merlon";
import { algorithmsPage, PAGE } from "../../tools/algorithms_doc.ts";

describe("docs/algorithms.md", () => {
  it("equals the name tables", () => {
    assert(Deno.readTextFileSync(PAGE) === algorithmsPage(), "Run `deno task docs`");
  });

  it("has a grade for every algorithm", () => {
    const encodings = ["AlgorithmParameters", "CertificateFactory"];
    const services = Security.getProviders().flatMap((provider) => provider.getServices());
    assertEquals(
      services.filter(({ type, grade }) => !encodings.includes(type) && !grade).map((
        { algorithm },
      ) => algorithm),
      [],
    );
  });
});

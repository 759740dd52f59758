import { assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { SecureRandom } from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";

function read(random: SecureRandom, length: number) {
  const bytes = new Uint8Array(length);
  random.nextBytes(bytes);
  return bytes.toHex();
}

describe("SHA1PRNG", () => {
  itOnEachBackend("follows OpenJDK 17 through seeds, partial reads and a late seed", () => {
    const random = SecureRandom.getInstance("SHA1PRNG");
    random.setSeed(Uint8Array.of(0x61));
    random.setSeed(Uint8Array.of(0x62));
    assertEquals([3, 17, 21].map((length) => read(random, length)), [
      "d74404",
      "656c741ab8304cda8d4042237428c608ce",
      "f6e6f01c7f1b2a0881459ce2397c0066770482ba94",
    ]);
    random.setSeed(42n);
    assertEquals(read(random, 5), "f969a46c2c");
    assertEquals(read(random, 20000).slice(-16), "e61b1bd086b26dc0");
    assertEquals(random.nextInt(1000), 939);
  });

  it("seeds itself when it is read first, and a later seed does not undo that", () => {
    const [a, b] = [0, 1].map(() => {
      const random = SecureRandom.getInstance("SHA1PRNG");
      read(random, 1);
      random.setSeed(7);
      return read(random, 20);
    });
    assertNotEquals(a, b);
  });

  it("is not the default generator", () => {
    const seed = Uint8Array.of(1);
    assertNotEquals(read(new SecureRandom(seed), 20), read(new SecureRandom(seed), 20));
  });
});

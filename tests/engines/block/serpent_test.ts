import { assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { SerpentEngine, TnepresEngine } from "@merlon/serpent";
import { substitute, unsubstitute } from "../../../engines/block/serpent/boxes.ts";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { hex } from "../../support/data.ts";

// From NESSIE's test vectors: set 1, vector 0.
const plain = "00".repeat(16);
const nessie = [
  { key: "80".padEnd(32, "0"), plain, cipher: "264e5481eff42a4606abda06c0bfda3d" },
  { key: "80".padEnd(48, "0"), plain, cipher: "9e274ead9b737bb21efcfca548602689" },
  { key: "80".padEnd(64, "0"), plain, cipher: "a223aa1288463c0e2be38ebd825616c0" },
];

// Recorded from Bouncy Castle 1.72, with key and block 00 01 02 …: key size, Serpent, Tnepres.
const oddSizes = [
  [4, "22eae6ac038004a6cdddf45214a99874", "95d69e348596c02fc031ad333c917fd5"],
  [20, "1c1eab7d1790dea9f65398453cfc2f26", "192b94b9b5f1e7f146d5799c3a50269d"],
  [28, "fc63269c9d71d000a96d51be9cdc9b18", "71cf31cdafd2aff938854579eadd5a4b"],
  [40, "de269ff833e432b85b2e88d2701ce75c", "b3047c60c928ef744fd0d9720708e111"],
];
const counting = (length: number) => new Uint8Array(length).map((_, i) => i).toHex();
const recorded = (column: number) =>
  oddSizes.map((row) => ({ key: counting(row[0]), plain: counting(16), cipher: row[column] }));
const reversed = (text: string) => hex(text).reverse().toHex();

describeBlockEngine("SerpentEngine", {
  create: () => new SerpentEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 15, 18, 68],
  vectors: [...nessie, ...recorded(1)],
});

describeBlockEngine("TnepresEngine", {
  create: () => new TnepresEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 15, 18, 68],
  vectors: [
    ...nessie.map(({ key, cipher }) => ({ key: reversed(key), plain, cipher: reversed(cipher) })),
    ...recorded(2),
  ],
});

it("Serpent's circuits compute the S-boxes of its specification, and their inverses", () => {
  const boxes = [
    "38f1a65bed42709c",
    "fc27905a1be86d34",
    "86793cafd1e40b52",
    "0fb8c963d124a75e",
    "1f83c0b6254a9e7d",
    "f52b4a9c03e8d671",
    "72c5846be91fd3a0",
    "1df0e82b74ca9356",
  ];
  const sliced = (nibble: number) => new Int32Array(4).map((_, bit) => -((nibble >> bit) & 1));
  boxes.forEach((table, box) => {
    for (let input = 0; input < 16; input++) {
      const x = sliced(input);
      substitute(box, x);
      assertEquals(x, sliced(parseInt(table[input], 16)));
      unsubstitute(box, x);
      assertEquals(x, sliced(input));
    }
  });
});

import { assert, assertFalse } from "@std/assert";
import { it } from "@std/testing/bdd";
import { NonceHistory } from "../../modes/base/aead/nonce_history.ts";

it("NonceHistory knows exactly the latest 1,024 nonces, however often its ring has turned", () => {
  const history = new NonceHistory();
  const key = new Uint8Array(16);
  const nonce = (number: number) => Uint8Array.of(number >> 8, number, 7);
  for (let i = 0; i < 3000; i++) assert(history.add(key, nonce(i)));
  for (let i = 3000 - 1024; i < 3000; i++) assertFalse(history.add(key, nonce(i)));
  assert(history.add(key, nonce(3000 - 1025)));
});

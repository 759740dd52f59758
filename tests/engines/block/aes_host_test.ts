import { assert, assertEquals, assertFalse } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as host from "node:crypto";
import { jsImplementation } from "@merlon/core/internal";
import { answersHold } from "../../../engines/block/aes/host_checks.ts";
import { HostTransform } from "../../../engines/block/aes/host_transform.ts";
import { decrypt, encrypt, sliceKey } from "../../../engines/block/aes/rounds.ts";
import { withBackends } from "../../support/backends.ts";
import { seededBytes, unaligned } from "../../support/data.ts";

const js = jsImplementation({ blockSize: 16, expandKey: sliceKey, encrypt, decrypt });
const reference = (key: Uint8Array, forEncryption: boolean) => js.create(key, forEncryption, 0);
const on = (crypto: typeof host, tuning = {}) => (key: Uint8Array, forEncryption: boolean) =>
  new HostTransform(crypto, key, forEncryption, tuning);

describe("AES on the host", () => {
  for (const tuning of [{}, { favoursEcb: true }, { freesPieces: true }]) {
    it(`does what js does over several pieces, with the tuning ${JSON.stringify(tuning)}`, () => {
      for (const work of ["cbcEncrypt", "cbcDecrypt", "ctr"]) {
        const [actual, expected] = [on(host, tuning), reference].map((create) => {
          const transform = create(seededBytes(32), work !== "cbcDecrypt");
          const chain = seededBytes(16);
          const data = unaligned(
            seededBytes(2 ** (tuning.freesPieces ? 20 : 17) + (work === "ctr" ? 21 : 32)),
          );
          if (work === "ctr") transform.ctr(chain, "big-endian", data, data);
          else transform[work](chain, data, data);
          return { chain, data };
        });
        assertEquals(actual, expected, work);
      }
    });
  }

  it("builds CTR on ECB alike with and without WebAssembly, where the counter wraps", () => {
    for (const backends of [["native", "wasm"], ["native"]]) {
      for (const order of ["big-endian", "little-endian"]) {
        const [actual, expected] = [on(host, { favoursEcb: true }), reference].map((create) => {
          const counter = new Uint8Array(16).fill(0xff);
          const data = seededBytes(70001);
          withBackends(
            backends,
            () => create(seededBytes(16), true).ctr(counter, order, data, data),
          );
          return { counter, data };
        });
        assertEquals(actual, expected, `${backends}, ${order}`);
      }
    }
  });

  it("tells a host that gives right answers from one that drops a bit of the key", () => {
    const faulty = {
      ...host,
      createCipheriv: (name, key, iv) =>
        host.createCipheriv(name, key.map((byte) => byte & 0x7f), iv),
      createDecipheriv: (name, key, iv) =>
        host.createDecipheriv(name, key.map((byte) => byte & 0x7f), iv),
    };
    for (const work of ["ecb", "ctr", "cbcEncrypt", "cbcDecrypt", "gcm"]) {
      for (const keySize of [16, 32]) {
        assert(answersHold(on(host), reference, work, keySize), work);
        assertFalse(answersHold(on(faulty), reference, work, keySize), work);
      }
    }
  });
});

// What crosses to a worker, and what must not.

import { assert, assertEquals, assertInstanceOf, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  BadPaddingException,
  BouncyCastleProvider,
  Cipher,
  CipherPool,
  CipherSpi,
  getBackends,
  getLimits,
  IvParameterSpec,
  type Key,
  NoSuchAlgorithmException,
  Provider,
  Security,
  type Service,
  setBackends,
  setLimits,
} from "../../mod.ts";
import { perform } from "../../workers/tasks/mod.ts";
import { packError, unpackError } from "../../workers/wire/errors.ts";
import { packKey } from "../../workers/wire/keys.ts";
import { threadSettings } from "../../workers/wire/settings.ts";
import { packSpec } from "../../workers/wire/specs.ts";
import { assertSameBytes, bulk, jobOf, KIB, MIB, oneThread, watchedWorkers } from "./support.ts";

const CTR = jobOf("RC6/CTR/NoPadding", 16);

class Inverter extends CipherSpi {
  engineInit() {}
  engineGetOutputSize = (length: number) => length;
  engineUpdate = (input: Uint8Array) => Uint8Array.from(input, (byte) => ~byte);
  engineDoFinal = this.engineUpdate;
}

function restore({ backends, limits, policy }) {
  setBackends(backends);
  setLimits(limits);
  Security.setPolicy(policy);
}

describe("CipherPool's boundary", () => {
  it("keeps other providers, changed ones, device keys and unknown parameters on this thread", async () => {
    const data = bulk(100 * KIB);
    await using pool = new CipherPool({ size: 2, offload: "always" });
    const service: Service = { type: "Cipher", algorithm: "RC6", create: () => new Inverter() };
    const token: Key = {
      getAlgorithm: () => "RC6",
      getFormat: () => "ICSFToken",
      getEncoded() {
        throw new Error("The pool asked for a device key's bytes");
      },
    };
    for (const provider of [new Provider("BC"), new BouncyCastleProvider()]) {
      provider.putService(service);
      for (const key of [CTR.key, token]) {
        const output = await pool.encrypt({ transformation: "RC6", provider, key }, data);
        assertSameBytes(output, data.map((byte) => ~byte));
      }
    }
    assertEquals(packKey(token), undefined);

    class Reversed extends IvParameterSpec {
      override getIV = () => super.getIV().reverse();
    }
    const job = { ...CTR, params: new Reversed(bulk(16)) };
    assertSameBytes(await pool.encrypt(job, data), oneThread(Cipher.ENCRYPT_MODE, job, data));
    assertEquals(pool.stats().workers, 0);
  });

  it("sends the back ends, limits and policy that held at the call", async () => {
    const sent: unknown[] = [], before = threadSettings();
    await using pool = new CipherPool({
      size: 1,
      ...watchedWorkers((message) =>
        sent.push(JSON.stringify(message, (name, value) => name === "buffer" ? 0 : value))
      ),
    });
    try {
      setBackends(["js"]);
      setLimits({ iterations: 77 });
      Security.setPolicy({ allowEcb: false });
      const wanted = JSON.stringify({
        backends: getBackends(),
        limits: getLimits(),
        policy: Security.getPolicy(),
        providers: ["SunJCE", "BC"],
      });
      const pending = pool.encrypt(CTR, bulk(40 * KIB)),
        refused = pool.encrypt(jobOf("AES", 0), bulk(MIB));
      restore(before);
      await assertRejects(() => refused, NoSuchAlgorithmException, "policy");
      await pending;
      assert(String(sent[0]).includes(wanted));
    } finally {
      restore(before);
    }
  });

  it("has workers obey the settings that they are sent", async () => {
    const { createWorker } = watchedWorkers((message) => {
      const { argumentList } = message as { argumentList: { value: { policy: object } }[] };
      if (argumentList[2].value) argumentList[2].value.policy = { allowEcb: false };
    });
    await using pool = new CipherPool({ size: 1, offload: "always", createWorker });
    await assertRejects(
      () => pool.encrypt(jobOf("AES", 0), bulk(MIB)),
      NoSuchAlgorithmException,
      "policy",
    );
  });

  it("wipes a task's key, and the input of a task that fails", async () => {
    for (const length of [32, 33]) {
      const key = packKey(CTR.key)!, buffer = bulk(64), params = packSpec(null);
      const request = {
        transformation: "RC6/ECB/NoPadding",
        provider: "BC",
        opmode: 1,
        key,
        params,
        buffer,
        length,
      };
      assertEquals("error" in await perform("whole", request), length === 33);
      assertEquals([key.bytes.some(Boolean), buffer.some(Boolean)], [false, length === 32]);
    }
  });

  it("carries an error's class, message and causes", () => {
    const root = Object.assign(new Error("root", { cause: "text" }), { name: "Unknown" });
    const sent = new BadPaddingException("outer", {
      cause: new RangeError("inner", { cause: root }),
    });
    const error = unpackError(structuredClone(packError(sent)));
    assertInstanceOf(error, BadPaddingException);
    assertInstanceOf(error.cause, RangeError);
    const { name, message, cause } = error.cause.cause as Error;
    assertEquals([error.message, error.cause.message, name, message, cause], [
      "outer",
      "inner",
      "Unknown",
      "root",
      "text",
    ]);
  });
});

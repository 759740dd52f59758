// An outage drill: the device goes down in the middle of a message, and comes back.
//
//   deno run examples/outage_drill.ts

import {
  Cipher,
  FailoverException,
  HardwareProvider,
  HybridProvider,
  IvParameterSpec,
  type Key,
  KeyGenerator,
  MessageDigest,
  Security,
  SimulatedDevice,
} from "../mod.ts";

const device = new SimulatedDevice({ profile: "coprocessor" });
Security.insertProviderAt(new HardwareProvider(device), 1);
Security.insertProviderAt(
  new HybridProvider({
    onFailover: ({ from, to, cause }) => console.log(`   ${from} → ${to}. ${cause}`),
  }),
  1,
);

const clearKey = KeyGenerator.getInstance("AES", "SunJCE").generateKey();
const storedKey = device.storeKey("PAYMENTS.KEY", clearKey);
const records = crypto.getRandomValues(new Uint8Array(60_000));
// One IV throughout, so that the runs can be compared. Real messages need one each.
const iv = new IvParameterSpec(crypto.getRandomValues(new Uint8Array(16)));

/** Encrypts the records in two parts, and lets something happen between them. */
function encrypt(key: Key, meanwhile = () => {}): Uint8Array {
  const cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
  cipher.init(Cipher.ENCRYPT_MODE, key, iv);
  const output = new Uint8Array(cipher.getOutputSize(records.length));
  const written = cipher.update(records, 0, 25_001, output);
  meanwhile();
  cipher.doFinal(records, 25_001, records.length - 25_001, output, written);
  return output;
}

function check(claim: string, holds: boolean): void {
  console.log(`${holds ? "ok" : "FAILED"} ${claim}`);
  if (!holds) throw new Error("The drill failed");
}

const expected = encrypt(storedKey);
const same = (output: Uint8Array) => MessageDigest.isEqual(output, expected);
check("The clear key and the stored key agree", same(encrypt(clearKey)));

check(
  "A clear key fails over in mid-message, with the same bytes",
  same(encrypt(clearKey, () => device.setOnline(false))),
);

let refusal: unknown;
try {
  encrypt(storedKey);
} catch (error) {
  console.log(`   ${refusal = error}`);
}
check("The stored key waits for the device", refusal instanceof FailoverException);

device.setOnline(true);
const { operations } = device.stats();
check(
  "Work returns to the device",
  same(encrypt(clearKey)) && device.stats().operations > operations,
);

device.changeMasterKey();
check("The stored key survives a change of master key", same(encrypt(storedKey)));

device.setFaults({ rate: 0.3, seed: 7 });
check(
  "Random faults change nothing",
  Array.from({ length: 5 }, () => encrypt(clearKey)).every(same),
);

console.log(device.stats());

import { modPow } from "@merlon/asymmetric";
import { DSAParameterSpec } from "./specs.ts";

/** For each size, q and then p in hex, as OpenJDK 17's key pair generator gives them. */
const PRIMES: Readonly<Record<number, string>> = {
  512: `
    962eddcc369cba8ebb260ee6b6a126d9346e38c5
    fca682ce8e12caba26efccf7110e526db078b05edecbcd1eb4a208f3ae1617ae01f35b91a47e6df63413c5e12e
    d0899bcd132acd50d99151bdc43ee737592e17`,
  768: `
    9cdbd84c9f1ac2f38d0f80f42ab952e7338bf511
    e9e642599d355f37c97ffd3567120b8e25c9cd43e927b3a9670fbec5d890141922d2c3b3ad2480093799869d1e
    846aab49fab0ad26d2ce6a22219d470bce7d777d4a21fbe9c270b57f607002f3cef8393694cf45ee3688c11a8c
    56ab127a3daf`,
  1024: `
    9760508f15230bccb292b982a2eb840bf0581cf5
    fd7f53811d75122952df4a9c2eece4e7f611b7523cef4400c31e3f80b6512669455d402251fb593d8d58fabfc5
    f5ba30f6cb9b556cd7813b801d346ff26660b76b9950a5a49f9fe8047b1022c24fbba9d7feb7c61bf83b57e7c6
    a8a6150f04fb83f6d3c51ec3023554135a169132f675f3ae2b61d72aeff22203199dd14801c7`,
  2048: `
    baf696a68578f7dfdee7fa67c977c785ef32b233bae580c0bcd5695d
    8f7935d9b9aae9bfabed887acf4951b6f32ec59e3baf3718e8eac4961f3efd3606e74351a9c4183339b809e7c2
    ae1c539ba7475b85d011adb8b47987754984695cac0e8f14b3360828a22ffa27110a3d62a993453409a0fe696c
    4658f84bdd20819c3709a01057b195adcd00233dba5484b6291f9d648ef883448677979cec04b434a6ac2e75e9
    985de23db0292fc1118c9ffa9d8181e7338db792b730d7b9e349592f68099872153915ea3d6b8b4653c633458f
    803b32a4c2e0f27290256e4e3f8a3b0838a1c450e4e18c1a29a37ddf5ea143de4b66ff04903ed5cf1623e158d4
    87c608e97f211cd81dca23cb6e380765f822e342be484c05763939601cd667`,
  3072: `
    c4eeac2bbab79bd831946d717a56a6e687547aa8e9c5494a5a4b2f4ca13d6c11
    ea9cda9f5fbda66dd830494609405687ab7cf38538e058d1e2f68dea95364866e1c05beacded24227edee28cad
    80bcecad39913be3b713267b3b96c8d9f0f6a03b5dfc9222d5cfe4afcc9982f33784f760c3b759aebe3bbe9098
    a6b84c96f1fde44ce11c084c2a082c7a76a0ef142928b4f328406ab9beb24f84577dd0f46ce86fd8f084882699
    98bf4742d6425f7a0ec75d8660c5dd6f4e3b3d3bee81b2c21afe8c9e8b84b87192e2cc20f961d2bcd8133afcf3
    675ab80681cb374c78f33e29d1011083d89f9c5728b94676fccb1b57bc60288c15d85ae838ae1941c5a20ae2b2
    049b3583fe30da455ddb3e6ad9b9955cd9bb5681431622beb0f92da533fcab496cebc447aa1bb5a8039522f2da
    98ff416289323a64df626ab6881870927dcee387f13b5c9d24d6cba1d82ed375a082506ee87bc7ae30067f4a94
    e2ee363d992c40f2725b5db4b3525ebde22bbbfd0fa124a588b0f5a4acb3a86951aff09f8c8198fb5b53da0c93
    1cedc598b4f835b779d04d99026c7ba08c4b27f118ac1e3d`,
};

/** The sizes in bits that have a group. */
export function groupSizes(): string[] {
  return Object.keys(PRIMES);
}

/** The JDK's group of this size, if there is one. */
export function defaultGroup(bits: number): DSAParameterSpec | undefined {
  const [order, ...prime] = PRIMES[bits]?.trim().split(/\s+/) ?? [];
  if (!order) return undefined;
  const p = BigInt(`0x${prime.join("")}`);
  const q = BigInt(`0x${order}`);
  return new DSAParameterSpec(p, q, modPow(2n, (p - 1n) / q, p));
}

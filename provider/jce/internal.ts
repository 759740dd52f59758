/**
 * Building blocks for Merlon's own providers. They may change in any release.
 *
 * @module
 */

export { parametersOf, specOf } from "./algorithm_parameters.ts";
export { checkSpec, jceInput, valueAndRandom } from "./arguments.ts";
export { encrypts, spiOf } from "./cipher.ts";
export { Facade } from "./facade.ts";
export { providersOf, select } from "./lookup.ts";
export { finalRefusal, type Selection } from "./selection.ts";
export { checkKey, lentKey, rawKey } from "./keys.ts";
export { specIv } from "./parameter_specs.ts";
export { enforcePolicy, isPolicyRefusal, lowerGrade } from "./policy.ts";
export { isAmended } from "./base_provider.ts";
export { find, register } from "./registry.ts";
export { HOST_RANDOM } from "./secure_random.ts";
export { closest } from "./suggest.ts";
export { type CipherOffer, cipherOffers } from "./transformation.ts";
export { decodeKey, KeyType } from "./unwrapped_key.ts";

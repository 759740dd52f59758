/**
 * What the public-key algorithms share.
 *
 * @module
 */

export * from "./certificate.ts";
export * from "./context.ts";
export * from "./dss.ts";
export * from "./dss_encodings.ts";
export * from "./dss_scheme.ts";
export * from "./encoded_keys.ts";
export * from "./finish_into.ts";
export * from "./group_parameters.ts";
export * from "./host_features.ts";
export * from "./kept_message.ts";
export * from "./key_factory.ts";
export * from "./key_file.ts";
export * from "./key_info.ts";
export * from "./key_kinds.ts";
export * from "./key_request.ts";
export * from "./lightweight/dsa_encodings.ts";
export * from "./lightweight/parameters.ts";
export * from "./lightweight/signer.ts";
export * from "./named_parameters.ts";
export * from "./numbers.ts";
export * from "./one_block_cipher.ts";
export * from "./primes.ts";
export * from "./pem_text.ts";
export { type StoreType, storeTypeOf } from "./store_types.ts";
export { blocksOf, textOf } from "./text_forms.ts";
export * from "./scheme_agreement.ts";
export * from "./scheme_signature.ts";
export * from "./seeded_keys.ts";
export * from "./seeded_specs.ts";
export * from "./signed_message.ts";
export * from "./whole_message_cipher.ts";
export * from "./paddings.ts";

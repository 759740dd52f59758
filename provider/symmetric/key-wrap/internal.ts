/**
 * Key wraps as JCE services, for Merlon's own name tables. They may change in any release.
 *
 * @module
 */

export * from "./sun_aes.ts";
export * from "./wrap_spi.ts";

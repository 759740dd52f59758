/**
 * A pool of worker threads for Merlon's ciphers.
 *
 * @module
 */

export { RejectedExecutionException, WorkerException } from "./errors.ts";
export type { CipherPoolOptions, PoolStats } from "./options.ts";
export { CipherPool } from "./pool.ts";
export type * from "./types.ts";

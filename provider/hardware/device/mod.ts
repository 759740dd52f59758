/**
 * A simulated cryptographic coprocessor, for developing and testing without one.
 *
 * @module
 */

export { type DeviceOptions, SimulatedDevice } from "./device.ts";
export { DeviceException } from "./errors.ts";
export type { DeviceKey } from "./keys.ts";
export type { DeviceFaults, DeviceProfile, DeviceStats } from "./link.ts";

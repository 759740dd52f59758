/**
 * The inside of the device, for its provider. It may change in any release.
 *
 * @module
 */

export {
  algorithmNamed,
  ALGORITHMS,
  type DeviceAlgorithm,
  engineService,
  softwareGenerator,
} from "./algorithms.ts";
export { submit, withClearKey } from "./device.ts";
export { deviceError } from "./errors.ts";
export { DEVICE_FORMATS, isDeviceKey } from "./keys.ts";

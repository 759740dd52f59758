import { ProviderException } from "@merlon/core";

/** The device is out of service, failed, or refused a request. The request changed nothing. */
export class DeviceException extends ProviderException {
  override name = "DeviceException";
  /** 8 for a bad request, 12 while the device is offline, and 16 for a fault inside it. */
  readonly returnCode: number;
  /** The detail under the return code. */
  readonly reasonCode: number;

  /** The codes are added to `message`. */
  constructor(message: string, returnCode: number, reasonCode: number) {
    super(`${message} (return code ${returnCode}, reason code ${reasonCode})`);
    this.returnCode = returnCode;
    this.reasonCode = reasonCode;
  }
}

/** Return and reason codes, after the pattern of IBM's ICSF. */
const CODES = {
  damaged: [8, 10000],
  otherMasterKey: [8, 10004],
  unknownLabel: [8, 10012],
  badLength: [8, 11000],
  labelTaken: [8, 16036],
  offline: [12, 0],
  fault: [16, 4],
} as const;

/** The exception for one of the device's conditions. */
export function deviceError(condition: keyof typeof CODES, message: string): DeviceException {
  const [returnCode, reasonCode] = CODES[condition];
  return new DeviceException(message, returnCode, reasonCode);
}

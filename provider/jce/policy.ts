import { type Grade, IllegalArgumentException, NoSuchAlgorithmException } from "@merlon/core";
import { checkOptions, listChoices } from "@merlon/core/internal";

/** Which algorithms `getInstance` hands out. By default, all. */
export interface Policy {
  /** The lowest grade allowed. A cipher has the lower of its algorithm's and its mode's. */
  readonly minimumGrade: Grade;
  /** Whether block ciphers may run in ECB mode, which is also what a bare "AES" means. */
  readonly allowEcb: boolean;
}

const GRADES: readonly Grade[] = ["broken", "legacy", "recommended"];
const OPEN: Policy = { minimumGrade: "broken", allowEcb: true };

let policy = OPEN;

/** The policy in force. */
export function getPolicy(): Policy {
  return { ...policy };
}

/** Replaces the policy. What `settings` leaves out is allowed. */
export function setPolicy(settings: Partial<Policy>): void {
  checkOptions(settings, Object.keys(OPEN), "setPolicy");
  const { minimumGrade = OPEN.minimumGrade, allowEcb = OPEN.allowEcb } = settings;
  if (!GRADES.includes(minimumGrade)) {
    throw new IllegalArgumentException(
      `No grade "${String(minimumGrade)}": use ${listChoices(GRADES)}`,
    );
  }
  if (typeof allowEcb !== "boolean") {
    throw new IllegalArgumentException("Cannot set allowEcb: pass true or false");
  }
  policy = { minimumGrade, allowEcb };
}

/** The lower of two grades. A missing grade counts as the highest. */
export function lowerGrade(a: Grade = "recommended", b: Grade = "recommended"): Grade {
  return a === "broken" || b === "recommended" ? a : b;
}

const refusals = new WeakSet<object>();

function refusal(message: string): Error {
  const error = new NoSuchAlgorithmException(message);
  refusals.add(error);
  return error;
}

/** Whether {@linkcode enforcePolicy} threw this error. */
export function isPolicyRefusal(error: unknown): boolean {
  return refusals.has(error as object);
}

/** Refuses an algorithm that the policy forbids. */
export function enforcePolicy(name: string, grade: Grade | undefined, mode?: string): void {
  if (policy === OPEN) return;
  const { minimumGrade, allowEcb } = policy;
  if (mode === "ECB" && !allowEcb) {
    throw refusal(
      `The policy refuses "${name}", which runs in ECB mode: use GCM, or change Security.setPolicy`,
    );
  }
  if (lowerGrade(grade, minimumGrade) !== minimumGrade) {
    throw refusal(
      `The policy refuses "${name}", which is graded ${grade}: use a ${minimumGrade} algorithm, or change Security.setPolicy`,
    );
  }
}

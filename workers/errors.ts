import { IllegalStateException, ProviderException } from "@merlon/core";

/** The pool did not take a job, because it is closed or its queue is full. */
export class RejectedExecutionException extends IllegalStateException {
  override name = "RejectedExecutionException";
}

/** A job lost its worker twice, or no worker would start. */
export class WorkerException extends ProviderException {
  override name = "WorkerException";
}

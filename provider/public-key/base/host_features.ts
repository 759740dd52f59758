import { type HostCrypto, hostFeature } from "@merlon/core/internal";

/** A key inside the host. */
export type HostKey = ReturnType<HostCrypto["createPublicKey"]>;

/** Like `hostFeature`, where hosts differ by curve or digest: each `subject` has its own check. */
export function featureFor<Subject>(
  knownAnswerHolds: (host: HostCrypto, subject: Subject) => boolean,
): (subject: Subject) => HostCrypto | undefined {
  const features = new Map<Subject, () => HostCrypto | undefined>();
  return (subject) => {
    if (!features.has(subject)) {
      features.set(
        subject,
        hostFeature((host) => knownAnswerHolds(host, subject)),
      );
    }
    return features.get(subject)!();
  };
}

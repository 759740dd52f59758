// Keys that are only for RSASSA-PSS (RFC 4055, 1.2), perhaps under stated parameters.

import type { KeyCodec } from "@merlon/asymmetric";
import { IOException } from "@merlon/core";
import { der, Tag } from "@merlon/encodings/der";
import { RSA_KEYS, rsaCodec } from "./codec.ts";
import { PLAIN_RSA, type RsaKeyType } from "./key_type.ts";
import type { RSAPrivateKey, RSAPublicKey } from "./keys.ts";
import { PSS_OID, pssSettings, readPss, writePss } from "./pss_parameters.ts";
import type { PSSParameterSpec } from "./pss_spec.ts";

/** The type of a PSS key with these parameters, or with none. Throws `IOException`. */
export function pssKeyType(parameters: object | null): RsaKeyType {
  if (parameters) pssSettings(parameters, IOException);
  const spec = parameters as PSSParameterSpec | null;
  const identifier = () => der.algorithm(PSS_OID, spec ? writePss(spec) : undefined);
  return { algorithm: "RSASSA-PSS", parameters, identifier };
}

const typeIn: Parameters<typeof rsaCodec>[0]["typeIn"] = ({ oid, parameters }) => {
  if (oid !== PSS_OID) return PLAIN_RSA;
  return pssKeyType(!parameters || parameters.tag === Tag.NULL ? null : readPss(parameters));
};

/** The keys of RSASSA-PSS. */
export const PSS_KEYS: KeyCodec<RSAPublicKey, RSAPrivateKey> = /* @__PURE__ */ rsaCodec({
  name: "RSASSA-PSS",
  oids: [PSS_OID],
  algorithms: ["RSASSA-PSS"],
  typeIn,
  typeFor: pssKeyType,
});

/** The keys of RSA and of RSASSA-PSS. Signatures take both, and so do BC's two factories. */
export const ANY_RSA_KEYS: KeyCodec<RSAPublicKey, RSAPrivateKey> = /* @__PURE__ */ rsaCodec({
  name: "RSA",
  oids: /* @__PURE__ */ RSA_KEYS.oids.concat(PSS_OID),
  algorithms: ["RSA", "RSASSA-PSS"],
  typeIn,
  typeFor: (parameters) => parameters ? pssKeyType(parameters) : PLAIN_RSA,
});

// The suites of all that runs on OpenSSL, once more, with AES jobs of every size going to it.

import { assert } from "@std/assert";
import { loaded } from "@merlon/core/internal";
import { useOpenSsl } from "@merlon/core/openssl";
import { BACKEND_SETS } from "../../support/backends.ts";
import { options } from "./support.ts";

if (!options.skip) {
  assert(useOpenSsl());
  loaded.openSsl.aes.suits = () => true;
  BACKEND_SETS.length = 1;
  await import("../../engines/block/aes_test.ts");
  await import("../../modes/modes_test.ts");
  await import("../../modes/gcm_test.ts");
  await import("../../modes/ccm_test.ts");
  await import("../../modes/gcm_siv_test.ts");
  await import("../../modes/chacha20_poly1305_test.ts");
  await import("../../provider/public-key/rsa_test.ts");
  await import("../../java_cases_test.ts");
}

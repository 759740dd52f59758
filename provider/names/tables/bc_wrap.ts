// The rows that BC's key wraps have in common.

import { BadPaddingException, InvalidKeyException } from "@merlon/core";
import { randomBytes } from "@merlon/core/internal";
import type { Service } from "@merlon/jce";
import { lowerGrade } from "@merlon/jce/internal";
import { RFC3211WrapEngine } from "@merlon/key-wrap";
import type { BlockCipherRow, Keying } from "@merlon/symmetric";
import { wrapCipher, type WrapRow } from "@merlon/wrappers/internal";


import { IllegalArgumentException, IllegalStateException, IOException } from "@merlon/core";

/** `getBytes` or `newString` was given the name of a character set that Merlon lacks. */
export class UnsupportedEncodingException extends IOException {
  override name = "UnsupportedEncodingException";
}

/** `Charset.forName` was given the name of a character set that Merlon or the host lacks. */
export class UnsupportedCharsetException extends IllegalArgumentException {
  override name = "UnsupportedCharsetException";
}

/** `bigIntegerOf` was given bytes or text that are no number. */
export class NumberFormatException extends IllegalArgumentException {
  override name = "NumberFormatException";
}

/** Bouncy Castle's `Base64.decode` or `Hex.decode` was given malformed text. */
export class DecoderException extends IllegalStateException {
  override name = "DecoderException";
}

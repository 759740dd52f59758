// Records what Java's own library gives, for the tests of Merlon's counterparts. Each entry is the
// SHA-256 of many results, a line each; tests/support/java_library.ts makes the same inputs.
//
//   java -cp /usr/share/java/bcprov.jar tests/java/RecordLibrary.java > tests/fixtures/java_library.json

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.security.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.*;

public class RecordLibrary {
  static final HexFormat HEX = HexFormat.of();
  static final List<String> entries = new ArrayList<>();

  /** Every sequence of up to `length` of these bytes, the shorter first. */
  static List<byte[]> sequences(byte[] alphabet, int length) {
    List<byte[]> all = new ArrayList<>(List.of(new byte[0]));
    for (int i = 0; all.get(i).length < length; i++) {
      for (byte last : alphabet) {
        byte[] longer = Arrays.copyOf(all.get(i), all.get(i).length + 1);
        longer[longer.length - 1] = last;
        all.add(longer);
      }
    }
    return all;
  }

  static String show(Callable<Object> call) {
    try {
      Object value = call.call();
      if (value instanceof byte[] bytes) return HEX.formatHex(bytes);
      if (value instanceof Float number) value = (double) number;
      if (value instanceof Double number) return "" + Double.doubleToLongBits(number);
      return "" + value;
    } catch (Exception e) {
      return e.getClass().getSimpleName();
    }
  }

  static <T> void record(String name, List<T> inputs, Function<T, Object> call) throws Exception {
    String lines = inputs.stream().map(input -> show(() -> call.apply(input))).collect(Collectors.joining("\n"));
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (char unit : lines.toCharArray()) digest.update(new byte[] {(byte) unit, (byte) (unit >> 8)});
    entries.add("  \"" + name + "\": \"" + HEX.formatHex(digest.digest()) + "\"");
  }

  static void charsets() throws Exception {
    StringBuilder everyUnit = new StringBuilder();
    byte[] everyPair = new byte[3 << 16];
    for (int i = 0; i < 1 << 16; i++) {
      everyUnit.append((char) i);
      everyPair[3 * i] = (byte) (i >> 8);
      everyPair[3 * i + 1] = (byte) i;
    }
    List<String> texts = List.of("", everyUnit.toString(), "\ud83d\ude00a\ud83d", "\ude00\ud83da");
    for (String name : ("UTF-8 UTF-16 UTF-16BE UTF-16LE x-UTF-16LE-BOM UTF-32 UTF-32BE UTF-32LE US-ASCII ISO-8859-1 "
        + "ISO-8859-2 ISO-8859-5 ISO-8859-15 windows-1250 windows-1251 windows-1252 KOI8-R GBK GB2312").split(" ")) {
      Charset charset = Charset.forName(name);
      List<byte[]> inputs = name.equals("UTF-8") ? sequences(HEX.parseHex("4180a0bbbfc0c2e0edeff0f4"), 4)
          : name.contains("UTF") ? sequences(HEX.parseHex("00d8dcfeff"), 5)
          : sequences(HEX.parseHex("418081a1aaff"), 3);
      inputs.add(everyPair);
      record("getBytes " + name, texts, text -> text.getBytes(charset));
      record("newString " + name, inputs, bytes -> new String(bytes, charset));
      TreeSet<String> aliases = new TreeSet<>(charset.aliases());
      aliases.remove("default"); // Gone from Java 18 on.
      entries.add("  \"aliases " + name + "\": \"" + String.join(" ", aliases) + "\"");
    }
  }

  static void coders() throws Exception {
    List<byte[]> data = sequences(HEX.parseHex("007f80fbff"), 4);
    data.addAll(List.of(new byte[57], new byte[58], new byte[200]));
    record("basic encoder", data, Base64.getEncoder()::encodeToString);
    record("URL encoder", data, Base64.getUrlEncoder().withoutPadding()::encode);
    record("MIME encoder", data, Base64.getMimeEncoder()::encodeToString);
    record("narrow MIME encoder", data, Base64.getMimeEncoder(7, new byte[] {10}).withoutPadding()::encodeToString);
    record("BC Base64.encode", data, org.bouncycastle.util.encoders.Base64::encode);
    record("BC Hex.encode", data, org.bouncycastle.util.encoders.Hex::encode);
    record("signed number", data, BigInteger::new);
    record("negative number", data, bytes -> new BigInteger(-1, bytes));
    record("toByteArray", data.subList(1, data.size()), bytes -> new BigInteger(bytes).toByteArray());
    List<byte[]> texts = sequences("b/_=\n".getBytes(), 5);
    record("basic decoder", texts, Base64.getDecoder()::decode);
    record("URL decoder", texts, Base64.getUrlDecoder()::decode);
    record("MIME decoder", texts, Base64.getMimeDecoder()::decode);
    record("BC Base64.decode", texts, text -> org.bouncycastle.util.encoders.Base64.decode(new String(text)));
    record("BC Hex.decode", sequences("aF0g \n".getBytes(), 4), text -> org.bouncycastle.util.encoders.Hex.decode(new String(text)));
  }

  static void draws(String name, Function<SecureRandom, Object> draw) throws Exception {
    SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
    random.setSeed(42L);
    record(name, Collections.nCopies(50, random), draw);
  }

  static void random() throws Exception {
    draws("nextInt(-3, 7)", r -> r.nextInt(-3, 7));
    draws("nextInt(5, 21)", r -> r.nextInt(5, 21));
    draws("nextInt(0, 1100000000)", r -> r.nextInt(0, 1100000000));
    draws("nextInt(-1073741824, 1073741824)", r -> r.nextInt(-1073741824, 1073741824));
    draws("nextInt(-1100000000, 1100000000)", r -> r.nextInt(-1100000000, 1100000000));
    draws("nextInt(1100000000)", r -> r.nextInt(1100000000));
    draws("nextLong(1000)", r -> r.nextLong(1000));
    draws("nextLong(1024n)", r -> r.nextLong(1024));
    draws("nextLong(-5n, 5000000000000000000n)", r -> r.nextLong(-5, 5000000000000000000L));
    draws("nextLong(-5000000000000000000n, 5000000000000000000n)", r -> r.nextLong(-5000000000000000000L, 5000000000000000000L));
    draws("nextDouble(100)", r -> r.nextDouble(100));
    draws("nextDouble(-0.1, 7.3)", r -> r.nextDouble(-0.1, 7.3));
    draws("nextDouble(-1.0000000000000002, -1)", r -> r.nextDouble(-1.0000000000000002, -1));
    draws("nextFloat()", r -> r.nextFloat());
    draws("nextFloat(0.3)", r -> r.nextFloat(0.3f));
    draws("nextFloat(-0.1, 7.3)", r -> r.nextFloat(-0.1f, 7.3f));
    draws("nextFloat(1, 1.0000001)", r -> r.nextFloat(1, 1.0000001f));
    draws("nextGaussian()", r -> r.nextGaussian());
    draws("ints(3)", r -> r.ints(3).toArray()[2]);
    draws("ints(3n, 0, 62)", r -> r.ints(3, 0, 62).toArray()[2]);
    draws("ints(0, 62)", r -> r.ints(0, 62).limit(3).toArray()[2]);
    draws("longs(3, 0, 62)", r -> r.longs(3, 0, 62).toArray()[2]);
    draws("doubles()", r -> r.doubles().limit(3).toArray()[2]);
  }

  public static void main(String[] args) throws Exception {
    charsets();
    coders();
    random();
    System.out.println("{\n" + String.join(",\n", entries) + "\n}");
  }
}

import java.beans.Expression;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.Key;
import java.security.Security;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.bouncycastle.jcajce.provider.util.AlgorithmProvider;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.pqc.jcajce.provider.BouncyCastlePQCProvider;

/**
 * Calls the constructors and methods that jvm.ts asks for, one a line.
 *
 * <p>A request is "target method argument…". The reply is one value, or "!", the exception's
 * classes and its message. A value is a letter and a text: n null, z boolean, i int, g BigInteger,
 * b bytes in hex, s a string in UTF-16 hex, c a class by its simple name, o an object by number.
 */
public class Bridge {
  static final String[] PACKAGES = {
    "javax.crypto", "javax.crypto.spec", "java.security", "java.security.spec",
    "org.bouncycastle.jcajce.spec", "org.bouncycastle.jce.spec", "org.bouncycastle.pqc.jcajce.spec",
    "org.jasypt.encryption.pbe", "org.jasypt.iv",
  };
  static final HexFormat HEX = HexFormat.of();
  static final List<Object> objects = new ArrayList<>();
  static final Map<String, Class<?>> classes = new HashMap<>();

  public static void main(String[] args) throws Exception {
    var postQuantum = new BouncyCastlePQCProvider();
    addMcEliece(postQuantum);
    Security.addProvider(new BouncyCastleProvider());
    Security.addProvider(postQuantum);
    var requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      System.out.println(answer(line.split(" ")));
    }
  }

  /** Bouncy Castle 1.72 has these ciphers but does not register them. Later releases lack them. */
  static void addMcEliece(BouncyCastlePQCProvider provider) throws ReflectiveOperationException {
    if (provider.getService("Cipher", "McEliece") != null) return;
    try {
      var table = Class.forName("org.bouncycastle.pqc.jcajce.provider.McEliece$Mappings");
      ((AlgorithmProvider) table.getConstructor().newInstance()).configure(provider);
    } catch (ClassNotFoundException error) {
      // The check lists the names as lacking.
    }
  }

  static String answer(String[] words) {
    try {
      Object target = read(words[0]);
      Object[] args = new Object[words.length - 2];
      for (int i = 0; i < args.length; i++) args[i] = read(words[i + 2]);
      if (target instanceof Class<?> type && type.getName().matches(".*\\.(PBE|Scrypt|Argon2)KeySpec")
          && args.length > 0 && args[0] instanceof String password) {
        args[0] = password.toCharArray();
      }
      // The JDK's keys are of classes that reflection cannot reach.
      if (target instanceof Key key && words[1].equals("getEncoded")) return write(key.getEncoded());
      return write(new Expression(target, words[1], args).getValue());
    } catch (Throwable error) {
      var lineage = new ArrayList<String>();
      for (Class<?> type = error.getClass(); type != Object.class; type = type.getSuperclass()) {
        lineage.add(type.getSimpleName());
      }
      return "!" + String.join(",", lineage) + " " + write(String.valueOf(error.getMessage()));
    }
  }

  static Object read(String value) throws ClassNotFoundException {
    String text = value.substring(1);
    return switch (value.charAt(0)) {
      case 'z' -> Boolean.valueOf(text);
      case 'i' -> Integer.valueOf(text);
      case 'g' -> new BigInteger(text);
      case 'b' -> HEX.parseHex(text);
      case 's' -> ByteBuffer.wrap(HEX.parseHex(text)).asCharBuffer().toString();
      case 'c' -> classNamed(text);
      case 'o' -> objects.get(Integer.parseInt(text));
      default -> null;
    };
  }

  static String write(Object value) {
    if (value == null) return "n";
    if (value instanceof Boolean) return "z" + value;
    if (value instanceof Integer) return "i" + value;
    if (value instanceof BigInteger) return "g" + value;
    if (value instanceof byte[] bytes) return "b" + HEX.formatHex(bytes);
    if (value instanceof String text) {
      var units = ByteBuffer.allocate(2 * text.length());
      units.asCharBuffer().put(text);
      return "s" + HEX.formatHex(units.array());
    }
    objects.add(value);
    return "o" + (objects.size() - 1);
  }

  static Class<?> classNamed(String name) throws ClassNotFoundException {
    for (int i = 0; i < PACKAGES.length && !classes.containsKey(name); i++) {
      try {
        classes.put(name, Class.forName(PACKAGES[i] + "." + name));
      } catch (ClassNotFoundException error) {
        // It may be in the next package.
      }
    }
    if (classes.containsKey(name)) return classes.get(name);
    throw new ClassNotFoundException(name);
  }
}

// Prints the best calls a second of each case that cases.ts names, one to a line.

import java.nio.ByteBuffer;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Security;
import java.util.concurrent.Callable;
import javax.crypto.Cipher;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.pqc.jcajce.provider.BouncyCastlePQCProvider;
import org.bouncycastle.pqc.jcajce.provider.McEliece;
import org.jasypt.encryption.pbe.StandardPBEStringEncryptor;

public class Rates {
  /** Twice as many rounds as JavaScript gets, so that the JIT has surely warmed up. */
  static final int ROUNDS = 12;
  static final long ROUND_NANOS = 150_000_000L;
  static final SecureRandom RANDOM = new SecureRandom();
  /** Keeps the JIT from dropping a call whose result is unused. */
  static volatile Object sink;

  public static void main(String[] cases) throws Exception {
    Security.addProvider(new BouncyCastleProvider());
    // Release 1.72 has the McEliece ciphers, but no longer lists them in its provider.
    BouncyCastlePQCProvider postQuantum = new BouncyCastlePQCProvider();
    new McEliece.Mappings().configure(postQuantum);
    Security.addProvider(postQuantum);
    for (String description : cases) System.out.println(bestRate(prepare(description.split(","))));
  }

  static Callable<?> prepare(String[] fields) throws Exception {
    return switch (fields[0]) {
      case "cipher" -> cipher(fields[1], Integer.parseInt(fields[2]), Integer.parseInt(fields[3]));
      case "pbkdf2" -> pbkdf2(fields[1]);
      case "jasypt" -> jasypt();
      case "mceliece" -> mcEliece(fields[1]);
      default -> throw new IllegalArgumentException(fields[0]);
    };
  }

  static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  static Callable<?> cipher(String transformation, int keySize, int ivSize) throws Exception {
    Cipher cipher = Cipher.getInstance(transformation, "BC");
    SecretKeySpec key = new SecretKeySpec(noise(keySize), transformation.split("/")[0]);
    byte[] message = noise(1 << 20);
    ByteBuffer iv = ByteBuffer.allocate(ivSize);
    return () -> {
      cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(iv.putInt(0, iv.getInt(0) + 1).array()));
      return cipher.doFinal(message);
    };
  }

  static Callable<?> pbkdf2(String name) throws Exception {
    SecretKeyFactory factory = SecretKeyFactory.getInstance(name, "SunJCE");
    PBEKeySpec request = new PBEKeySpec("correct horse".toCharArray(), noise(16), 10_000, 128);
    return () -> factory.generateSecret(request);
  }

  static Callable<?> jasypt() {
    StandardPBEStringEncryptor encryptor = new StandardPBEStringEncryptor();
    encryptor.setPassword("correct horse");
    String value = encryptor.encrypt("a database password");
    return () -> encryptor.decrypt(value);
  }

  static Callable<?> mcEliece(String step) throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("McEliece-CCA2", "BCPQC");
    generator.initialize(2048, RANDOM); // Any size gives m = 11 and t = 50.
    if (step.equals("key pair")) return generator::generateKeyPair;
    KeyPair pair = generator.generateKeyPair();
    Cipher cipher = Cipher.getInstance("McElieceFujisaki", "BCPQC");
    byte[] message = noise(32);
    Callable<byte[]> encrypt = () -> {
      cipher.init(Cipher.ENCRYPT_MODE, pair.getPublic(), RANDOM);
      return cipher.doFinal(message);
    };
    if (step.equals("encrypt")) return encrypt;
    byte[] sealed = encrypt.call();
    return () -> {
      cipher.init(Cipher.DECRYPT_MODE, pair.getPrivate(), RANDOM);
      return cipher.doFinal(sealed);
    };
  }

  static double bestRate(Callable<?> call) throws Exception {
    double best = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime(), calls = 0;
      for (; System.nanoTime() - start < ROUND_NANOS; calls++) sink = call.call();
      best = Math.max(best, calls * 1e9 / (System.nanoTime() - start));
    }
    return best;
  }
}

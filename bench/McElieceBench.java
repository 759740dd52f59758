// Times Bouncy Castle 1.72 on the cases of mceliece_bench.ts, after the JIT has warmed up:
//
//     java -cp bcprov-1.72.jar bench/McElieceBench.java

import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Security;
import java.util.concurrent.Callable;
import javax.crypto.Cipher;
import org.bouncycastle.pqc.jcajce.provider.BouncyCastlePQCProvider;
import org.bouncycastle.pqc.jcajce.provider.McEliece;

public class McElieceBench {
  static final SecureRandom RANDOM = new SecureRandom();
  static final long WARM_UP_NANOS = 1_500_000_000L, TIMED_NANOS = 500_000_000L;
  /** Keeps the JIT from dropping a call whose result is unused. */
  static volatile Object sink;

  public static void main(String[] args) throws Exception {
    // Release 1.72 has the ciphers, but no longer lists them in its provider.
    BouncyCastlePQCProvider provider = new BouncyCastlePQCProvider();
    new McEliece.Mappings().configure(provider);
    Security.addProvider(provider);
    System.out.printf("%-40s %12s %12s%n", "case", "mean (us)", "min (us)");
    timeCipher("McEliece", timeKeyPair("McEliece"), 32, 187);
    KeyPair pair = timeKeyPair("McEliece-CCA2");
    for (String conversion : new String[] {"Fujisaki", "Pointcheval", "KobaraImai"}) {
      timeCipher("McEliece" + conversion, pair, 32, 16384);
    }
  }

  static KeyPair timeKeyPair(String algorithm) throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm, "BCPQC");
    generator.initialize(2048, RANDOM); // Any size gives m = 11 and t = 50.
    time(algorithm + ", key pair", generator::generateKeyPair);
    return generator.generateKeyPair();
  }

  static void timeCipher(String name, KeyPair pair, int... lengths) throws Exception {
    Cipher cipher = Cipher.getInstance(name, "BCPQC");
    for (int length : lengths) {
      byte[] message = new byte[length];
      RANDOM.nextBytes(message);
      Callable<byte[]> encrypt = () -> run(cipher, Cipher.ENCRYPT_MODE, pair.getPublic(), message);
      byte[] sealed = encrypt.call();
      time(name + ", encrypt " + length + " B", encrypt);
      time(name + ", decrypt " + length + " B",
          () -> run(cipher, Cipher.DECRYPT_MODE, pair.getPrivate(), sealed));
    }
  }

  static byte[] run(Cipher cipher, int mode, Key key, byte[] input) throws Exception {
    cipher.init(mode, key, RANDOM);
    return cipher.doFinal(input);
  }

  static void time(String name, Callable<?> call) throws Exception {
    repeat(call, WARM_UP_NANOS);
    double[] nanos = repeat(call, TIMED_NANOS);
    System.out.printf("%-40s %12.1f %12.1f%n", name, nanos[0] / 1e3, nanos[1] / 1e3);
  }

  /** The mean and the least time of at least ten calls that take at least `budget` together. */
  static double[] repeat(Callable<?> call, long budget) throws Exception {
    long total = 0, least = Long.MAX_VALUE, count = 0;
    for (; count < 10 || total < budget; count++) {
      long start = System.nanoTime();
      sink = call.call();
      long taken = System.nanoTime() - start;
      total += taken;
      least = Math.min(least, taken);
    }
    return new double[] {(double) total / count, least};
  }
}

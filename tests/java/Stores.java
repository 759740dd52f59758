// Describes certificates, names and key stores as Java sees them, in the words of
// tests/provider/pki/describe.ts. Each line of the input is a request, with tabs between its fields.
// Each line of the output is its answer.

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.security.*;
import java.security.cert.*;
import java.security.cert.Certificate;
import java.util.*;
import java.util.stream.*;
import javax.security.auth.x500.X500Principal;

public class Stores {
  static String show(Object value) {
    if (value instanceof byte[] bytes) return HexFormat.of().formatHex(bytes);
    if (value instanceof Date date) return "" + date.getTime();
    if (value instanceof boolean[] bits) {
      return show(IntStream.range(0, bits.length).mapToObj(i -> bits[i]).toList());
    }
    if (value instanceof Object[] array) return show(Arrays.asList(array));
    if (value instanceof Collection<?> items) {
      return items.stream().map(Stores::show).collect(Collectors.joining(", ", "[", "]"));
    }
    return String.valueOf(value).replace("\n", "\\n").replace("\r", "\\r");
  }

  static Object name(X500Principal name) {
    return new Object[] {
      name.getName(), name.getName("RFC1779"), name.getName("CANONICAL"), name, name.getEncoded()
    };
  }

  static Object sorted(Set<String> set) {
    return set == null ? null : new TreeSet<>(set);
  }

  static Object certificate(X509Certificate it) throws Exception {
    String verdict = "self-signed";
    try {
      it.verify(it.getPublicKey());
    } catch (GeneralSecurityException refusal) {
      verdict = "issued";
    }
    return new Object[] {
      it.getType(), it.getVersion(), it.getSerialNumber(), name(it.getSubjectX500Principal()),
      name(it.getIssuerX500Principal()), it.getSubjectDN().getName(), it.getIssuerDN(),
      it.getNotBefore(), it.getNotAfter(), it.getSigAlgName().toUpperCase(), it.getSigAlgOID(),
      it.getSigAlgParams(), it.getPublicKey().getEncoded(), it.getIssuerUniqueID(),
      it.getSubjectUniqueID(), it.getBasicConstraints(), it.getKeyUsage(), it.getExtendedKeyUsage(),
      it.getSubjectAlternativeNames(), it.getIssuerAlternativeNames(),
      sorted(it.getCriticalExtensionOIDs()), sorted(it.getNonCriticalExtensionOIDs()),
      it.getExtensionValue("2.5.29.14"), it.hasUnsupportedCriticalExtension(), verdict,
      hash(it.getSignature()), hash(it.getTBSCertificate()), hash(it.getEncoded())
    };
  }

  static byte[] hash(byte[] bytes) throws Exception {
    return Arrays.copyOf(MessageDigest.getInstance("SHA-256").digest(bytes), 8);
  }

  static KeyStore empty(String type, String provider) throws Exception {
    return provider.equals("BC") ? KeyStore.getInstance(type, "BC") : KeyStore.getInstance(type);
  }

  static Object entries(KeyStore store, char[] password) throws Exception {
    var lines = new ArrayList<Object>();
    for (String alias : new TreeSet<>(Collections.list(store.aliases()))) {
      Key key = store.getKey(alias, password);
      Certificate[] chain =
          key == null ? new Certificate[] {store.getCertificate(alias)} : store.getCertificateChain(alias);
      var line = new ArrayList<Object>(List.of(alias));
      if (key != null) line.addAll(List.of(key.getAlgorithm(), hash(key.getEncoded())));
      for (Certificate link : chain == null ? new Certificate[0] : chain) line.add(hash(link.getEncoded()));
      lines.add(line);
    }
    return lines;
  }

  /** A new store with the same entries, each protected anew. */
  static byte[] copy(KeyStore from, KeyStore to, char[] password) throws Exception {
    to.load(null, null);
    for (String alias : Collections.list(from.aliases())) {
      if (from.isCertificateEntry(alias)) to.setCertificateEntry(alias, from.getCertificate(alias));
      else to.setKeyEntry(alias, from.getKey(alias, password), password, from.getCertificateChain(alias));
    }
    var output = new ByteArrayOutputStream();
    to.store(output, password);
    return output.toByteArray();
  }

  static Object answer(String[] request) throws Exception {
    if (request[0].equals("name")) return name(new X500Principal(request[1]));
    var input = new ByteArrayInputStream(HexFormat.of().parseHex(request[1]));
    if (request[0].equals("certificate")) {
      var factory = CertificateFactory.getInstance("X.509", request[2].equals("BC") ? "BC" : "SUN");
      return certificate((X509Certificate) factory.generateCertificate(input));
    }
    KeyStore store = empty(request[2], request[3]);
    char[] password = request[4].toCharArray();
    store.load(input, password);
    if (request[0].equals("list")) return entries(store, password);
    return copy(store, empty(request[2], request[3]), password);
  }

  public static void main(String[] arguments) throws Exception {
    Security.addProvider(new org.bouncycastle.jce.provider.BouncyCastleProvider());
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var output = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    for (String line : input.lines().toList()) {
      try {
        output.println(show(answer(line.split("\t", -1))));
      } catch (Exception refusal) {
        output.println(refusal.getClass().getSimpleName());
      }
    }
  }
}

package org.callablecensus.pipeline.corpus.indexes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.Folders;

/** Trusts the authorities that pip's {@code cert} names, beside Java's own. */
final class CertificateAuthorities {
  private CertificateAuthorities() {}

  /** The certificates are in one file, or in a folder that OpenSSL has hashed. */
  static SSLSocketFactory socketsTrusting(Path certificates) throws IOException {
    try {
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init((KeyStore) null);
      List<Certificate> all = read(certificates);
      Collections.addAll(
          all, ((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers());
      KeyStore authorities = KeyStore.getInstance(KeyStore.getDefaultType());
      authorities.load(null, null);
      for (int i = 0; i < all.size(); i++) {
        authorities.setCertificateEntry("authority " + i, all.get(i));
      }
      trust.init(authorities);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new IOException(certificates + " holds no certificates: " + Causes.reason(e), e);
    }
  }

  private static List<Certificate> read(Path path) throws IOException, GeneralSecurityException {
    List<Certificate> all = new ArrayList<>();
    for (Path file : Files.isDirectory(path) ? Folders.list(path) : List.of(path)) {
      if (file.equals(path)
          || (Folders.name(file).matches("\\p{XDigit}{8}\\.\\d+") && Files.exists(file))) {
        InputStream in = new ByteArrayInputStream(Files.readAllBytes(file));
        all.addAll(CertificateFactory.getInstance("X.509").generateCertificates(in));
      }
    }
    return all;
  }
}

package org.driftgate.mlflow.transport;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import javax.net.ssl.X509TrustManager;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;

/** Turns PEM files into a TLS context. */
final class TlsContexts {
    private TlsContexts() {}

    static SSLContext create(Tls tls) {
        if (tls.insecure() && !tls.caFile().isEmpty()) {
            throw new DriftgateException(
                    "MLFLOW_TRACKING_INSECURE_TLS and MLFLOW_TRACKING_SERVER_CERT_PATH are both set."
                            + " Unset the first to have the certificate checked.");
        }
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    keys(tls.clientFile()), tls.insecure() ? new TrustManager[] {new TrustAnyone()} : trust(tls), null);
            return context;
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            throw new DriftgateException(
                    "The certificates or the key for MLflow cannot be used ("
                            + e.getClass().getSimpleName() + "). Check that they are complete PEM files.",
                    e);
        }
    }

    private static TrustManager[] trust(Tls tls) throws GeneralSecurityException, IOException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init((KeyStore) null);
        List<Certificate> trusted =
                new ArrayList<>(List.of(((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers()));
        if (!tls.caFile().isEmpty()) {
            trusted.addAll(certificates(read(tls.caFile()), "The CA file " + Words.quote(tls.caFile())));
        } else if (!tls.caPem().isEmpty()) {
            trusted.addAll(certificates(tls.caPem(), "The CA text for MLflow"));
        }
        KeyStore store = emptyStore();
        for (int i = 0; i < trusted.size(); i++) {
            store.setCertificateEntry("ca" + i, trusted.get(i));
        }
        factory.init(store);
        return factory.getTrustManagers();
    }

    private static KeyManager[] keys(String file) throws GeneralSecurityException, IOException {
        if (file.isEmpty()) {
            return new KeyManager[0];
        }
        String pem = read(file);
        String subject = "The client certificate file " + Words.quote(file);
        List<Certificate> chain = certificates(pem, subject);
        List<byte[]> keys = blocks(pem, "PRIVATE KEY");
        if (keys.isEmpty()) {
            throw new DriftgateException(
                    subject + " has no 'BEGIN PRIVATE KEY' block. Append the key to it in that form;"
                            + " 'openssl pkcs8 -topk8 -nocrypt' converts one.");
        }
        PrivateKey key = KeyFactory.getInstance(chain.get(0).getPublicKey().getAlgorithm())
                .generatePrivate(new PKCS8EncodedKeySpec(keys.get(0)));
        KeyStore store = emptyStore();
        store.setKeyEntry("client", key, new char[0], chain.toArray(Certificate[]::new));
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, new char[0]);
        return factory.getKeyManagers();
    }

    private static List<Certificate> certificates(String pem, String subject) throws CertificateException {
        List<Certificate> certificates = new ArrayList<>();
        for (byte[] block : blocks(pem, "CERTIFICATE")) {
            certificates.add(
                    CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(block)));
        }
        if (certificates.isEmpty()) {
            throw new DriftgateException(
                    subject + " has no 'BEGIN CERTIFICATE' block. Give the certificate in PEM form.");
        }
        return certificates;
    }

    private static List<byte[]> blocks(String pem, String label) {
        return Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END")
                .matcher(pem)
                .results()
                .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                .toList();
    }

    private static String read(String file) {
        try {
            return Files.readString(Path.of(file), StandardCharsets.ISO_8859_1);
        } catch (IOException | InvalidPathException e) {
            // A variable that should hold a path sometimes holds the key itself.
            String shown = file.contains("-----BEGIN") ? "(PEM text in place of a path)" : Words.quote(file);
            throw new DriftgateException(
                    "The certificate file " + shown + " cannot be read. Check its path and permissions.");
        }
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        return store;
    }

    /** Only for {@code MLFLOW_TRACKING_INSECURE_TLS=true}. */
    private static final class TrustAnyone extends X509ExtendedTrustManager {
        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine) {}

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type) {}

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket) {}

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine) {}

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}

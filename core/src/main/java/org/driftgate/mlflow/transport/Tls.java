package org.driftgate.mlflow.transport;

import java.util.Optional;
import javax.net.ssl.SSLContext;

/** What to trust and what to present; empty text is not set. */
public record Tls(String caPem, String caFile, String clientFile, boolean insecure) {
    public Tls withCa(String pem, String file) {
        return pem.isBlank() && file.isBlank() ? this : new Tls(pem.strip(), file, clientFile, false);
    }

    Tls withoutClientCertificate() {
        return new Tls(caPem, caFile, "", insecure);
    }

    /** Empty where Java's defaults will do. */
    Optional<SSLContext> context() {
        boolean usual = caPem.isEmpty() && caFile.isEmpty() && clientFile.isEmpty() && !insecure;
        return usual ? Optional.empty() : Optional.of(TlsContexts.create(this));
    }

    /** The PEM text may hold a private key that was pasted along with the certificate. */
    @Override
    public String toString() {
        return "Tls[hidden]";
    }
}

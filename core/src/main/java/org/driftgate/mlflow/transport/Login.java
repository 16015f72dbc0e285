package org.driftgate.mlflow.transport;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.mlflow.tracking.creds.BasicMlflowHostCreds;
import org.mlflow.tracking.creds.MlflowHostCreds;

/** A user with a password, or a token; empty text is not set. */
public record Login(String user, String password, String token) {
    static final Login NONE = new Login("", "", "");

    /** The value of an authorization header. As in MLflow's clients, a user with a password beats a token. */
    Optional<String> authorization() {
        return Header.of(this);
    }

    /** Each form in which a server might repeat these credentials. */
    List<String> secrets() {
        return List.of(
                password,
                token,
                Transport.encode(password),
                Transport.encode(token),
                user.isEmpty() ? "" : basic(user, password));
    }

    private static String basic(String user, String password) {
        return Base64.getEncoder().encodeToString((user + ":" + password).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return "Login[hidden]";
    }

    /** Apart from the record, so that a check of local files loads no class of MLflow's. */
    private static final class Header {
        static Optional<String> of(Login login) {
            MlflowHostCreds credentials =
                    new BasicMlflowHostCreds("", login.user(), login.password(), login.token(), false);
            String token = credentials.getToken();
            if (!credentials.getUsername().isEmpty()
                    && (!credentials.getPassword().isEmpty() || token.isEmpty())) {
                return Optional.of("Basic " + basic(credentials.getUsername(), credentials.getPassword()));
            }
            if (!token.matches("[ -~]*")) {
                throw new DriftgateException(
                        "The MLflow token holds a line break or a character that is not ASCII. Copy it again.");
            }
            return token.isEmpty() ? Optional.empty() : Optional.of("Bearer " + token);
        }
    }
}

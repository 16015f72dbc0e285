package io.jenkins.plugins.driftgate.server;

import com.cloudbees.plugins.credentials.CredentialsProvider;
import com.cloudbees.plugins.credentials.common.StandardCredentials;
import hudson.Extension;
import hudson.Util;
import hudson.model.Describable;
import hudson.model.Descriptor;
import hudson.model.Item;
import hudson.util.FormValidation;
import hudson.util.ListBoxModel;
import java.util.Optional;
import jenkins.model.Jenkins;
import org.driftgate.base.DriftgateException;
import org.driftgate.mlflow.MlflowConnection;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;
import org.kohsuke.stapler.QueryParameter;
import org.kohsuke.stapler.verb.POST;

/** One server of the system configuration. It holds the ids of credentials, never a secret. */
public final class MlflowServer implements Describable<MlflowServer> {
    private final String name;
    private final String url;
    private @Nullable String credentialsId;
    private @Nullable String webhookSecretId;
    private @Nullable String uiUrl;
    private @Nullable String workspace;
    private @Nullable String caCertificates;

    @DataBoundConstructor
    public MlflowServer(String name, String url) throws Descriptor.FormException {
        this.name = Util.fixNull(name).strip();
        this.url = Util.fixNull(url).strip();
        Optional<String> problem = nameProblem(this.name).or(() -> urlProblem(this.url));
        if (problem.isPresent()) {
            throw new Descriptor.FormException("MLflow server: " + problem.get(), "name");
        }
    }

    /** The name is a part of the webhook's URL. */
    private static Optional<String> nameProblem(String name) {
        return name.matches("[A-Za-z0-9][\\w.-]*")
                ? Optional.empty()
                : Optional.of("Give a name of letters, digits, dots, dashes and underscores, like production.");
    }

    private static Optional<String> urlProblem(String url) {
        if (url.contains("@")) {
            return Optional.of("The URL must not hold a user name or a password. Choose credentials instead.");
        }
        return url.matches("(?i)https?://[^/\\s]\\S*")
                ? Optional.empty()
                : Optional.of("Give a URL that starts with https:// or http://, like https://mlflow.example.com.");
    }

    public String getName() {
        return name;
    }

    public String getUrl() {
        return url;
    }

    public @Nullable String getCredentialsId() {
        return credentialsId;
    }

    @DataBoundSetter
    public void setCredentialsId(@Nullable String credentialsId) {
        this.credentialsId = Util.fixEmptyAndTrim(credentialsId);
    }

    public @Nullable String getWebhookSecretId() {
        return webhookSecretId;
    }

    @DataBoundSetter
    public void setWebhookSecretId(@Nullable String webhookSecretId) {
        this.webhookSecretId = Util.fixEmptyAndTrim(webhookSecretId);
    }

    public @Nullable String getUiUrl() {
        return uiUrl;
    }

    @DataBoundSetter
    public void setUiUrl(@Nullable String uiUrl) {
        this.uiUrl = Util.fixEmptyAndTrim(uiUrl);
    }

    public @Nullable String getWorkspace() {
        return workspace;
    }

    @DataBoundSetter
    public void setWorkspace(@Nullable String workspace) {
        this.workspace = Util.fixEmptyAndTrim(workspace);
    }

    public @Nullable String getCaCertificates() {
        return caCertificates;
    }

    @DataBoundSetter
    public void setCaCertificates(@Nullable String caCertificates) {
        this.caCertificates = Util.fixEmptyAndTrim(caCertificates);
    }

    /** Empty unless {@code webhookSecretId} names a secret text. */
    public Optional<String> webhookSecret() {
        return Optional.ofNullable(webhookSecretId)
                .flatMap(id -> ServerCredentials.find(null, id, "", ServerCredentials.SECRET))
                .map(it -> ServerAccess.Login.of(it).secret());
    }

    /** For calls from the controller, with the credentials that this job sees; {@code ownId} replaces the server's. */
    public MlflowConnection connection(@Nullable Item job, @Nullable String ownId) {
        String id = ownId == null ? credentialsId : ownId;
        StandardCredentials credentials = id == null
                ? null
                : ServerCredentials.find(job, id, url, ServerCredentials.LOGIN)
                        .orElseThrow(() -> ServerCredentials.missing(id));
        if (job != null && credentials != null) {
            CredentialsProvider.track(job, credentials);
        }
        return access(credentials).connection(System.getenv());
    }

    ServerAccess access(@Nullable StandardCredentials credentials) {
        return new ServerAccess(
                url,
                Util.fixNull(uiUrl),
                Util.fixNull(workspace),
                Util.fixNull(caCertificates),
                ServerAccess.Login.of(credentials),
                ServerAccess.Proxy.ofJenkins());
    }

    @Extension
    public static final class DescriptorImpl extends Descriptor<MlflowServer> {
        @Override
        public String getDisplayName() {
            return "MLflow server";
        }

        @POST
        public FormValidation doCheckName(@QueryParameter String value) {
            Jenkins.get().checkPermission(Jenkins.ADMINISTER);
            return nameProblem(Util.fixNull(value).strip())
                    .map(FormValidation::error)
                    .orElseGet(FormValidation::ok);
        }

        @POST
        public FormValidation doCheckUrl(@QueryParameter String value) {
            Jenkins.get().checkPermission(Jenkins.ADMINISTER);
            return urlProblem(Util.fixNull(value).strip())
                    .map(FormValidation::error)
                    .orElseGet(FormValidation::ok);
        }

        @POST
        public ListBoxModel doFillCredentialsIdItems(@QueryParameter String credentialsId, @QueryParameter String url) {
            return ServerCredentials.choices(null, credentialsId, Util.fixNull(url));
        }

        @POST
        public ListBoxModel doFillWebhookSecretIdItems(@QueryParameter String webhookSecretId) {
            return ServerCredentials.choices(null, webhookSecretId, "", ServerCredentials.SECRET);
        }

        @POST
        public FormValidation doTestConnection(
                @QueryParameter String url,
                @QueryParameter String credentialsId,
                @QueryParameter String workspace,
                @QueryParameter String caCertificates) {
            Jenkins.get().checkPermission(Jenkins.ADMINISTER);
            try {
                var server = new MlflowServer("test", url);
                server.setCredentialsId(credentialsId);
                server.setWorkspace(workspace);
                server.setCaCertificates(caCertificates);
                return FormValidation.ok(server.connection(null, null).test());
            } catch (FormException | DriftgateException e) {
                return FormValidation.error(e.getMessage());
            }
        }
    }
}

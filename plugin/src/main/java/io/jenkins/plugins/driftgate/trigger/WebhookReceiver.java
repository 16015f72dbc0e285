package io.jenkins.plugins.driftgate.trigger;

import hudson.Extension;
import hudson.model.Job;
import hudson.model.UnprotectedRootAction;
import hudson.security.ACL;
import hudson.security.ACLContext;
import hudson.security.csrf.CrumbExclusion;
import io.jenkins.plugins.driftgate.server.MlflowServer;
import io.jenkins.plugins.driftgate.server.MlflowServers;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.Optional;
import jenkins.model.Jenkins;
import org.driftgate.watch.RegistryEvent;
import org.driftgate.watch.WebhookVerifier;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.StaplerRequest2;
import org.kohsuke.stapler.StaplerResponse2;
import org.kohsuke.stapler.verb.POST;

/** Receives MLflow's webhooks at {@code driftgate-webhook/<server>}. The signature is the only authentication. */
@Extension
public final class WebhookReceiver implements UnprotectedRootAction {
    private static final String PATH = "driftgate-webhook";

    @Override
    public @Nullable String getIconFileName() {
        return null;
    }

    @Override
    public @Nullable String getDisplayName() {
        return null;
    }

    @Override
    public String getUrlName() {
        return PATH;
    }

    /** The reply tells nothing of the jobs, and does not wait for the registry. */
    @POST
    public void doDynamic(StaplerRequest2 request, StaplerResponse2 response) throws IOException {
        String name = request.getRestOfPath().replaceAll("^/|/$", "");
        Optional<String> secret = MlflowServers.get()
                .named(name)
                .flatMap(MlflowServer::webhookSecret)
                .filter(it -> !it.isBlank());
        if (secret.isEmpty()) {
            reply(response, 404, "No MLflow server of this name has a webhook secret in Jenkins.");
            return;
        }
        try {
            new WebhookVerifier(secret.get(), Clock.systemUTC())
                    .verify(request::getHeader, request.getInputStream())
                    .ifPresent(event -> promptTriggers(name, event));
            reply(response, 200, "Accepted.");
        } catch (WebhookVerifier.Rejected e) {
            reply(response, e.httpStatus(), String.valueOf(e.getMessage()));
        }
    }

    private static void promptTriggers(String server, RegistryEvent event) {
        try (ACLContext system = ACL.as2(ACL.SYSTEM2)) {
            for (Job<?, ?> job : Jenkins.get().allItems(Job.class)) {
                RegistryTrigger.of(job)
                        .filter(trigger -> trigger.getModel().equals(event.model()) && watches(trigger, server))
                        .ifPresent(trigger -> new RegistryWatch(job, trigger).lookSoon(event));
            }
        }
    }

    private static boolean watches(RegistryTrigger trigger, String server) {
        return MlflowServers.get()
                .named(trigger.getServer())
                .filter(it -> it.getName().equals(server))
                .isPresent();
    }

    private static void reply(StaplerResponse2 response, int status, String text) throws IOException {
        response.setStatus(status);
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().println(text);
    }

    /** MLflow cannot send a crumb. */
    @Extension
    public static final class WithoutCrumb extends CrumbExclusion {
        @Override
        public boolean process(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            String path = request.getPathInfo();
            if (path == null || !path.matches("/" + PATH + "/[A-Za-z0-9][\\w.-]*/?")) {
                return false;
            }
            chain.doFilter(request, response);
            return true;
        }
    }
}

package io.jenkins.plugins.driftgate.server;

import com.cloudbees.plugins.credentials.CredentialsMatcher;
import com.cloudbees.plugins.credentials.CredentialsMatchers;
import com.cloudbees.plugins.credentials.CredentialsProvider;
import com.cloudbees.plugins.credentials.CredentialsScope;
import com.cloudbees.plugins.credentials.common.StandardCredentials;
import com.cloudbees.plugins.credentials.common.StandardListBoxModel;
import com.cloudbees.plugins.credentials.common.StandardUsernamePasswordCredentials;
import com.cloudbees.plugins.credentials.domains.DomainRequirement;
import com.cloudbees.plugins.credentials.domains.URIRequirementBuilder;
import hudson.Util;
import hudson.model.Item;
import hudson.model.Queue;
import hudson.model.Run;
import hudson.model.queue.Tasks;
import hudson.security.ACL;
import hudson.util.ListBoxModel;
import java.util.List;
import java.util.Optional;
import jenkins.model.Jenkins;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.jenkinsci.plugins.plaincredentials.StringCredentials;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;

/** Finds and lists the credentials for a server: a user name with a password, or a secret text as a token. */
public final class ServerCredentials {
    /** Builds cannot see credentials of the system scope. */
    static final CredentialsMatcher LOGIN = CredentialsMatchers.allOf(
            CredentialsMatchers.anyOf(
                    CredentialsMatchers.instanceOf(StandardUsernamePasswordCredentials.class),
                    CredentialsMatchers.instanceOf(StringCredentials.class)),
            CredentialsMatchers.not(CredentialsMatchers.withScope(CredentialsScope.SYSTEM)));

    static final CredentialsMatcher SECRET = CredentialsMatchers.instanceOf(StringCredentials.class);

    private ServerCredentials() {}

    static Optional<StandardCredentials> forBuild(Run<?, ?> run, String id, String url) {
        return Optional.ofNullable(
                        CredentialsProvider.findCredentialById(id, StandardCredentials.class, run, domain(url)))
                .filter(LOGIN::matches);
    }

    /** Without a job, among those of Jenkins itself. */
    static Optional<StandardCredentials> find(@Nullable Item job, String id, String url, CredentialsMatcher kind) {
        List<StandardCredentials> visible = job == null
                ? CredentialsProvider.lookupCredentialsInItemGroup(
                        StandardCredentials.class, Jenkins.get(), ACL.SYSTEM2, domain(url))
                : CredentialsProvider.lookupCredentialsInItem(
                        StandardCredentials.class, job, identity(job), domain(url));
        return visible.stream().filter(it -> it.getId().equals(id)).findFirst().filter(kind::matches);
    }

    static DriftgateException missing(String id) {
        return new DriftgateException(
                "There are no credentials " + Words.quote(id) + " to use for MLflow. Add a user name"
                        + " with a password, or a secret text, with this id to the job's folder or to Jenkins with the global scope.");
    }

    /** The choices for a job's {@code credentialsId}; only the current one for a user who may not see the others. */
    public static ListBoxModel choices(@Nullable Item job, @Nullable String current, String url) {
        return choices(job, current, url, LOGIN);
    }

    static ListBoxModel choices(@Nullable Item job, @Nullable String current, String url, CredentialsMatcher kind) {
        var choices = new StandardListBoxModel();
        choices.includeEmptyValue();
        if (job == null) {
            if (Jenkins.get().hasPermission(Jenkins.ADMINISTER)) {
                choices.includeMatchingAs(ACL.SYSTEM2, Jenkins.get(), StandardCredentials.class, domain(url), kind);
            }
        } else if (job.hasPermission(Item.EXTENDED_READ) || job.hasPermission(CredentialsProvider.USE_ITEM)) {
            choices.includeMatchingAs(identity(job), job, StandardCredentials.class, domain(url), kind);
        }
        return choices.includeCurrentValue(Util.fixNull(current));
    }

    private static Authentication identity(Item job) {
        return job instanceof Queue.Task task ? Tasks.getAuthenticationOf2(task) : ACL.SYSTEM2;
    }

    private static List<DomainRequirement> domain(String url) {
        return URIRequirementBuilder.fromUri(Util.fixEmpty(url)).build();
    }
}

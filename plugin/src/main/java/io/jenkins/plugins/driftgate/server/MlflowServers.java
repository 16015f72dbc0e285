package io.jenkins.plugins.driftgate.server;

import com.cloudbees.plugins.credentials.common.StandardCredentials;
import hudson.EnvVars;
import hudson.Extension;
import hudson.ExtensionList;
import hudson.Util;
import hudson.model.Failure;
import hudson.model.Item;
import hudson.model.Run;
import hudson.util.ListBoxModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jenkins.model.GlobalConfiguration;
import jenkins.model.Jenkins;
import net.sf.json.JSONObject;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.jenkinsci.Symbol;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundSetter;
import org.kohsuke.stapler.StaplerRequest2;

/** The MLflow servers that builds and triggers may use. The first is the default. */
@Extension
@Symbol("driftgate")
public final class MlflowServers extends GlobalConfiguration {
    private static final String TRACKING_URI = "MLFLOW_TRACKING_URI";

    private volatile List<MlflowServer> servers = new ArrayList<>();

    public MlflowServers() {
        load();
    }

    public static MlflowServers get() {
        return ExtensionList.lookupSingleton(MlflowServers.class);
    }

    public List<MlflowServer> getServers() {
        return List.copyOf(servers);
    }

    @DataBoundSetter
    public void setServers(List<MlflowServer> servers) {
        Set<String> names = new HashSet<>();
        for (MlflowServer server : servers) {
            if (!names.add(server.getName())) {
                throw new Failure("Two MLflow servers are named " + Words.quote(server.getName()) + ". Rename one.");
            }
        }
        this.servers = new ArrayList<>(servers);
        save();
    }

    /** A form without servers has no such key, so plain binding could never remove the last one. */
    @Override
    public boolean configure(StaplerRequest2 request, JSONObject form) {
        setServers(request.bindJSONToList(MlflowServer.class, form.opt("servers")));
        return true;
    }

    /** The server of this name, or for null the default. */
    public Optional<MlflowServer> named(@Nullable String name) {
        return servers.stream()
                .filter(it -> name == null || it.getName().equals(name))
                .findFirst();
    }

    /** As {@link #named}, with an error that says what to do. */
    public MlflowServer require(@Nullable String name) {
        String known = servers.stream().map(MlflowServer::getName).collect(Collectors.joining(", "));
        return named(name)
                .orElseThrow(() -> new DriftgateException("Jenkins has no MLflow server"
                        + (name == null ? "" : " named " + Words.quote(name))
                        + ". Add it under Manage Jenkins > System > Driftgate"
                        + (known.isEmpty() ? "." : ", or use one of: " + known + ".")));
    }

    /** The named server, else the one that the build's variables describe, else the default. */
    public ServerAccess access(
            Run<?, ?> run, EnvVars environment, @Nullable String name, @Nullable String ownId, Progress log) {
        String variable = environment.get(TRACKING_URI, "");
        if (name == null && (!variable.isBlank() || servers.isEmpty())) {
            return ServerAccess.fromEnvironment(ownId == null ? null : credentials(run, ownId, variable));
        }
        MlflowServer server = require(name);
        String id = ownId == null ? server.getCredentialsId() : ownId;
        if (id == null) {
            return server.access(null);
        }
        if (name != null || ownId != null) {
            return server.access(credentials(run, id, server.getUrl()));
        }
        // The job asked for no server, and may read nothing but local files.
        Optional<StandardCredentials> found = ServerCredentials.forBuild(run, id, server.getUrl());
        if (found.isEmpty()) {
            log.report(
                    "This job cannot see the credentials " + Words.quote(id) + ", so any call to MLflow goes without.");
        }
        return server.access(found.orElse(null));
    }

    private static StandardCredentials credentials(Run<?, ?> run, String id, String url) {
        return ServerCredentials.forBuild(run, id, url).orElseThrow(() -> ServerCredentials.missing(id));
    }

    /** The choices for a job's {@code server}; only the current one for a user who may not see the configuration. */
    public ListBoxModel choices(@Nullable Item job, @Nullable String current) {
        Set<String> names = new LinkedHashSet<>();
        if (job == null ? Jenkins.get().hasPermission(Jenkins.ADMINISTER) : job.hasPermission(Item.EXTENDED_READ)) {
            servers.forEach(server -> names.add(server.getName()));
        }
        if (current != null && !current.isEmpty()) {
            names.add(current);
        }
        var choices = new ListBoxModel();
        choices.add("Default", "");
        names.forEach(choices::add);
        return choices;
    }

    /** The choices for the {@code credentialsId} beside a job's {@code server}. */
    public ListBoxModel credentialChoices(@Nullable Item job, @Nullable String server, @Nullable String current) {
        String url = named(Util.fixEmpty(server)).map(MlflowServer::getUrl).orElse("");
        return ServerCredentials.choices(job, current, url);
    }
}

package org.driftgate.mlflow.artifact;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.mlflow.rest.MlflowApi;
import org.driftgate.mlflow.rest.Run;
import org.driftgate.mlflow.transport.Transport;

/** Chooses the routes to a run's files from its artifact URI. */
public final class ArtifactStores {
    private static final Pattern PROXIED = Pattern.compile("mlflow-artifacts:(?://([^/]*))?/+(.*?)/*");
    private static final Pattern SERVICE_URL =
            Pattern.compile("(https?://.*?)" + Pattern.quote(ProxiedStore.ROUTE) + "/+(.*?)/*");
    private static final Pattern REMOTE = Pattern.compile("(?!file:)([a-z][a-z0-9+.-]+:/*[^/]*).*");

    private final MlflowApi api;
    private final Map<String, String> environment;
    private final Progress progress;
    private final Map<String, Transport> services = new HashMap<>();
    /** Per bucket or host, why its first route failed, so that many runs do not each wait for the same failure. */
    private final Map<String, AtomicReference<String>> failures = new HashMap<>();

    public ArtifactStores(MlflowApi api, Map<String, String> environment, Progress progress) {
        this.api = api;
        this.environment = environment;
        this.progress = progress;
    }

    public RunFiles of(Run run) {
        return new RunFiles(run, store(run), api.transport(), progress);
    }

    /** Whether the URI is a path on the disk of whichever machine reads it. */
    static boolean isLocal(String artifactUri) {
        return !REMOTE.matcher(artifactUri).matches();
    }

    private Store store(Run run) {
        Store served = new ServedStore(api, run.id());
        Matcher proxied = PROXIED.matcher(run.artifactUri());
        if (proxied.matches()) {
            String host = proxied.group(1);
            if (host == null || host.isEmpty()) {
                return new ProxiedStore(api.transport(), proxied.group(2));
            }
            URI tracking = api.transport().base();
            return elsewhere(tracking.getScheme() + "://" + host + tracking.getRawPath(), proxied.group(2), served);
        }
        Matcher service = SERVICE_URL.matcher(run.artifactUri());
        if (service.matches()) {
            return elsewhere(service.group(1), service.group(2), served);
        }
        Matcher remote = REMOTE.matcher(run.artifactUri());
        if (!remote.matches() || run.artifactUri().startsWith("http")) {
            return served;
        }
        return either(remote.group(1), served, new PythonStore(run.artifactUri(), environment));
    }

    /** The URI may name the tracking server as only its own network knows it, so that server is the second choice. */
    private Store elsewhere(String url, String root, Store served) {
        Transport transport;
        try {
            transport = services.computeIfAbsent(url, api.transport()::to);
        } catch (DriftgateException e) {
            return served;
        }
        return either(url, new ProxiedStore(transport, root), served);
    }

    private Store either(String place, Store first, Store second) {
        return new FallbackStore(
                first,
                second,
                failures.computeIfAbsent(place, key -> new AtomicReference<>()),
                api.transport(),
                progress);
    }
}

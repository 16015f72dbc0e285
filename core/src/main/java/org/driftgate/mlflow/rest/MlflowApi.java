package org.driftgate.mlflow.rest;

import com.google.gson.JsonObject;
import org.driftgate.base.Progress;
import org.driftgate.mlflow.transport.ServerSettings;
import org.driftgate.mlflow.transport.Transport;
import org.mlflow.api.proto.Service;

/** One server's routes, and links to its pages. */
public final class MlflowApi {
    private final ServerSettings settings;
    private final Transport transport;
    private final Calls calls;

    public MlflowApi(ServerSettings settings) {
        this(settings, Progress.SILENT);
    }

    public MlflowApi(ServerSettings settings, Progress progress) {
        this.settings = settings;
        this.transport = new Transport(settings, progress);
        this.calls = new Calls(transport);
    }

    public Transport transport() {
        return transport;
    }

    public Tracking tracking() {
        return new Tracking(calls);
    }

    public EvaluationRuns evaluationRuns() {
        return new EvaluationRuns(calls, transport, tracking());
    }

    public Registry registry() {
        settings.address().requireOwnRegistry();
        return new Registry(calls);
    }

    /** Uses API routes, because /health and /version answer even where credentials or the host name are refused. */
    public String test() {
        String purpose = "connect";
        JsonObject reply = calls.post(
                "experiments/search",
                Service.SearchExperiments.newBuilder().setMaxResults(1).build(),
                purpose);
        if (!reply.isEmpty() && !reply.has("experiments") && !reply.has("next_page_token")) {
            throw transport.notMlflow(purpose);
        }
        calls.get("registered-models/search?max_results=1", "read the model registry");
        settings.address().ui();
        return "Connected to MLflow at " + settings.address() + "; its experiments and model registry can be read.";
    }

    public String runUrl(Run run) {
        return link("experiments/" + Transport.encode(run.experimentId()) + "/runs/" + Transport.encode(run.id()));
    }

    public String experimentUrl(String experimentId) {
        return link("experiments/" + Transport.encode(experimentId));
    }

    public String versionUrl(String model, String version) {
        return link("models/" + Transport.encode(model) + "/versions/" + Transport.encode(version));
    }

    private String link(String page) {
        String workspace = settings.address().workspace();
        return settings.address().ui() + "/#/" + page
                + (workspace.isEmpty() ? "" : "?workspace=" + Transport.encode(workspace));
    }
}

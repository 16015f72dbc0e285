package org.driftgate.promotion;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.result.GateResult;
import org.driftgate.result.Provenance;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.result.RowCounts;
import org.driftgate.result.Verdict;
import org.driftgate.result.WriteBack;
import org.driftgate.source.CheckFixture;
import org.driftgate.source.Evidence;

/** Publishes made-up results about real versions. */
public final class Publishing {
    static final String BUILD = "https://ci.example.com/job/churn/7/";

    private Publishing() {}

    /** A new model with two versions, of which the first has the alias {@code champion}. */
    public static String modelWithChampion(MlflowServer server) {
        String model = CheckFixture.modelWith(server, "old", "new");
        server.setAlias(model, "champion", "1");
        return model;
    }

    /** Promotes the version on a result that earns it. */
    public static WriteBack promote(MlflowConnection connection, String model, String version, String target) {
        try (Evidence evidence = new CheckFixture(connection)
                .model("models:/" + model + "/" + version)
                .promoteTo(target)
                .open()) {
            return publish(evidence, passed(), new PublishRequest(target, false, BUILD, "driftgate"));
        }
    }

    /** The stored result.json is the verdict and the write-back's summary. */
    static WriteBack publish(Evidence evidence, GateResult result, PublishRequest request) {
        return Publisher.publish(evidence, result, request, shown -> {
            String json = shown.verdict()
                    + (shown.writeBack() == null ? "" : ": " + shown.writeBack().summary());
            return Map.of(
                    "result.json",
                    json.getBytes(StandardCharsets.UTF_8),
                    "report.html",
                    "<p>δ</p>".getBytes(StandardCharsets.UTF_8));
        });
    }

    static GateResult passed() {
        return result(Verdict.PASS, Decision.MET);
    }

    static GateResult result(Verdict verdict, Decision decision) {
        var requirement = new RequirementResult("accuracy at least 0.8", decision, "", 0.95, 100, null, List.of());
        return new GateResult(
                GateResult.FORMAT_VERSION,
                "churn gate",
                verdict,
                List.of(),
                0.05,
                null,
                new RowCounts(110, 100, 10, 0),
                Map.of("brier", 0.125),
                null,
                new Provenance(null, null, List.of(), Map.of()),
                List.of(requirement),
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }
}

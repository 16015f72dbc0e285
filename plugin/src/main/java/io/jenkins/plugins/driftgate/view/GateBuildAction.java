package io.jenkins.plugins.driftgate.view;

import hudson.model.Api;
import hudson.model.Run;
import io.jenkins.plugins.driftgate.state.JobFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jenkins.model.RunAction2;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.report.ReportHtml;
import org.driftgate.report.Reports;
import org.driftgate.report.ResultJson;
import org.driftgate.report.TrendPoint;
import org.driftgate.report.chart.Symbols;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Metric;
import org.driftgate.report.text.Phrases;
import org.driftgate.report.text.Severity;
import org.driftgate.result.GateResult;
import org.driftgate.result.ModelVersion;
import org.driftgate.result.Verdict;
import org.driftgate.result.WriteBack;
import org.driftgate.state.GateFolder;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.HttpResponses;
import org.kohsuke.stapler.StaplerRequest2;
import org.kohsuke.stapler.StaplerResponse2;
import org.kohsuke.stapler.export.Exported;
import org.kohsuke.stapler.export.ExportedBean;
import org.kohsuke.stapler.verb.GET;

/** One gate's result in a build. {@code build.xml} gets these totals; the result itself has a file of its own. */
@ExportedBean
public final class GateBuildAction implements RunAction2 {
    static final String ICON = "symbol-pulse-outline plugin-ionicons-api";

    /** Parallel gates of one name must not take the same id. */
    private static final Object RECORDING = new Object();

    private final String id;
    private final String name;
    private final String verdict;
    private final String headline;
    private final long recordedAt;
    private final long usedRows;
    private final Map<String, Double> metrics;
    private final @Nullable String model;
    private final @Nullable String writeBack;
    private transient @Nullable Run<?, ?> run;

    private GateBuildAction(String id, GateResult result) {
        ModelVersion version = result.data().model();
        WriteBack written = result.writeBack();
        this.id = id;
        this.name = result.name();
        this.verdict = result.verdict().name();
        this.headline = ReportHtml.headline(result);
        this.recordedAt = System.currentTimeMillis();
        this.usedRows = result.rows().used();
        this.metrics = new LinkedHashMap<>(result.metrics());
        this.model = version == null ? null : Phrases.version(version);
        this.writeBack = written == null ? null : written.summary();
    }

    /** Stores the result with the build. A second gate of the same name gets a page of its own. */
    public static GateBuildAction record(Run<?, ?> run, GateResult result, String json) throws IOException {
        GateBuildAction action;
        synchronized (RECORDING) {
            Set<String> taken = run.getActions(GateBuildAction.class).stream()
                    .map(it -> it.id)
                    .collect(Collectors.toSet());
            String first = GateFolder.fileName(result.name());
            String id = first;
            for (int number = 2; taken.contains(id); number++) {
                id = first + "-" + number;
            }
            JobFiles.write(JobFiles.folder(run), id + ".json", json);
            Files.createDirectories(JobFiles.folder(run.getParent()));
            action = new GateBuildAction(id, result);
            run.addAction(action);
        }
        run.save();
        return action;
    }

    @Override
    public void onAttached(Run<?, ?> owner) {
        run = owner;
    }

    @Override
    public void onLoad(Run<?, ?> owner) {
        run = owner;
    }

    public Run<?, ?> getRun() {
        return Objects.requireNonNull(run);
    }

    @Override
    public String getIconFileName() {
        return ICON;
    }

    @Override
    public String getDisplayName() {
        return "Driftgate: " + name;
    }

    @Override
    @Exported(visibility = 2)
    public String getUrlName() {
        return "driftgate-" + id;
    }

    @Exported(visibility = 2)
    public String getName() {
        return name;
    }

    @Exported(visibility = 2)
    public String getVerdict() {
        return verdict;
    }

    @Exported(visibility = 2)
    public String getHeadline() {
        return headline;
    }

    public @Nullable String getWriteBack() {
        return writeBack;
    }

    /** Like "churn version 7 · 16,494 rows · Brier score 0.2117". */
    public String getTotals() {
        Stream<String> figures =
                Metric.in(metrics).stream().limit(3).map(metric -> metric.label() + " " + metric.text(metrics));
        return Stream.concat(Stream.of(model, Words.count(usedRows, "row")), figures)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
    }

    /** The verdict with its symbol, as HTML. */
    public String getBadge() {
        return Symbols.badge(new Markup(), Severity.of(Verdict.valueOf(verdict)), verdict)
                .toString();
    }

    long recordedAt() {
        return recordedAt;
    }

    TrendPoint trendPoint(String rootUrl) {
        return new TrendPoint("#" + getRun().getNumber(), url(rootUrl), Verdict.valueOf(verdict), metrics);
    }

    public String url(String rootUrl) {
        return rootUrl + "/" + getRun().getUrl() + getUrlName() + "/";
    }

    /** The report's page: its body as HTML and the files to download, or else why it cannot be shown. */
    public record Page(
            String html, List<String> files, @Nullable String problem) {}

    public Page page() {
        try {
            GateResult result = result();
            List<String> files = new ArrayList<>(List.of(Reports.REPORT, Reports.RESULT));
            if (result.recalibration() != null) {
                files.add(Reports.RECALIBRATION);
            }
            return new Page(ReportHtml.fragment(result), files, null);
        } catch (DriftgateException e) {
            return new Page("", List.of(), e.getMessage());
        }
    }

    public Api getApi() {
        try {
            return new Api(new ResultApi(result()));
        } catch (DriftgateException e) {
            throw HttpResponses.errorWithoutStack(500, e.getMessage());
        }
    }

    /** Serves {@code download/<file>}, which outlasts the workspace. */
    @GET
    public void doDownload(StaplerRequest2 request, StaplerResponse2 response) throws IOException {
        String file = request.getRestOfPath().replaceFirst("^/", "");
        byte[] content;
        try {
            content = file.equals(Reports.RESULT)
                    ? json().getBytes(StandardCharsets.UTF_8)
                    : Reports.render(result()).get(file);
        } catch (DriftgateException e) {
            throw HttpResponses.errorWithoutStack(500, e.getMessage());
        }
        if (content == null) {
            throw HttpResponses.notFound();
        }
        response.setContentType("application/octet-stream");
        response.setHeader("Content-Disposition", "attachment");
        response.getOutputStream().write(content);
    }

    private GateResult result() {
        return ResultJson.read(json());
    }

    private String json() {
        return JobFiles.read(JobFiles.folder(getRun()).resolve(id + ".json"))
                .orElseThrow(
                        () -> new DriftgateException(
                                "The result is no longer in this build's folder. Restore it from a backup, or run the gate again."));
    }
}

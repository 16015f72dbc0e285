package io.jenkins.plugins.driftgate.view;

import hudson.model.Job;
import hudson.model.Result;
import hudson.model.Run;
import io.jenkins.plugins.driftgate.state.StoredGate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.report.TrendChart;
import org.driftgate.report.TrendPoint;
import org.driftgate.report.text.Phrases;
import org.driftgate.result.Acknowledgement;
import org.jspecify.annotations.Nullable;

/** What a job's pages show of one gate: its results in recent builds, and its stored alarms if it keeps state. */
public final class GateOverview {
    private final String name;
    private final List<GateBuildAction> newestFirst = new ArrayList<>();
    private boolean stored;
    private List<String> alarms = List.of();
    private List<Acknowledgement> acknowledgements = List.of();
    private @Nullable String problem;

    private GateOverview(String name) {
        this.name = name;
    }

    /** In order of their names. It reads the totals of builds and the headers of states, and no result. */
    static List<GateOverview> of(Job<?, ?> job) {
        Map<String, GateOverview> gates = new TreeMap<>();
        for (Run<?, ?> run : job.getBuilds().limit(TrendChart.MOST_BUILDS)) {
            List<GateBuildAction> results = new ArrayList<>(run.getActions(GateBuildAction.class));
            Collections.reverse(results);
            results.forEach(it -> gates.computeIfAbsent(it.getName(), GateOverview::new)
                    .newestFirst
                    .add(it));
        }
        StoredGate.all(job)
                .forEach(it ->
                        gates.computeIfAbsent(it.name(), GateOverview::new).read(it));
        return List.copyOf(gates.values());
    }

    private void read(StoredGate state) {
        try {
            alarms = state.alarms();
            acknowledgements = new ArrayList<>(state.acknowledgements());
            Collections.reverse(acknowledgements);
            stored = true;
        } catch (DriftgateException e) {
            problem = e.getMessage();
        }
    }

    public String getName() {
        return name;
    }

    public @Nullable GateBuildAction getLatest() {
        return newestFirst.isEmpty() ? null : newestFirst.get(0);
    }

    /** The last build, if it broke off without a result of this gate, so that the verdict on show is an older one. */
    public @Nullable Run<?, ?> getLaterFailure() {
        GateBuildAction latest = getLatest();
        Run<?, ?> last = latest == null ? null : latest.getRun().getParent().getLastCompletedBuild();
        if (latest == null
                || last == null
                || last.getNumber() <= latest.getRun().getNumber()) {
            return null;
        }
        return Result.FAILURE.equals(last.getResult()) ? last : null;
    }

    /** As HTML. */
    public String trend(String rootUrl) {
        List<TrendPoint> points = new ArrayList<>();
        newestFirst.forEach(result -> points.add(0, result.trendPoint(rootUrl)));
        return TrendChart.svg(points);
    }

    public boolean isStored() {
        return stored;
    }

    /** The monitors in alarm, in a few words; empty without any. */
    public String getAlarms() {
        return listed(alarms);
    }

    public String listed(List<String> monitors) {
        return monitors.isEmpty() ? "" : Phrases.some(monitors, 6);
    }

    /** Newest first. */
    public List<Acknowledgement> getAcknowledgements() {
        return acknowledgements;
    }

    /** Whether the latest result is from before the latest acknowledgement. */
    public boolean isAcknowledgedSinceLatest() {
        GateBuildAction latest = getLatest();
        return latest != null
                && !acknowledgements.isEmpty()
                && acknowledgements.get(0).at().toEpochMilli() > latest.recordedAt();
    }

    public String when(Acknowledgement acknowledgement) {
        return Phrases.time(acknowledgement.at()) + ", after row " + Words.count(acknowledgement.afterRow());
    }

    /** Why the state cannot be read. */
    public @Nullable String getProblem() {
        return problem;
    }
}

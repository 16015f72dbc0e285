package org.driftgate.check;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.config.GateConfig;
import org.driftgate.config.GateKeys;
import org.driftgate.config.MonitorSpec;
import org.driftgate.engine.Judgement;
import org.driftgate.engine.SegmentTable;
import org.driftgate.ledger.Intake;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Selection;
import org.driftgate.requirement.PairedRows;
import org.driftgate.result.Acknowledgement;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Recalibration;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RowCounts;
import org.driftgate.result.SegmentResult;
import org.driftgate.result.Status;
import org.driftgate.summary.Summary;
import org.jspecify.annotations.Nullable;

/** Turns an advanced history into a result. */
final class Assessment {
    private static final double MANY_SKIPPED = 0.1;

    private final GateConfig config;
    private final Inputs inputs;
    private final History history;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Assessment(GateConfig config, Inputs inputs, History history, Intake intake) {
        this.config = config;
        this.inputs = inputs;
        this.history = history;
        Stream.of(inputs.warnings(), intake.warnings()).forEach(warnings::addAll);
        Stream.of(inputs.notes(), intake.notes()).forEach(notes::addAll);
    }

    GateResult result(@Nullable Recalibration proposal, Instant now, Workers workers) {
        Selection rows = history.judgedRows();
        RowCounts counts = history.ledger().counts();
        List<MonitorResult> monitors = history.results();
        var summary = new AtomicReference<Summary>();
        List<SegmentResult> segments = new ArrayList<>();
        List<Runnable> figures = List.of(
                () -> summary.set(Summary.of(rows, inputs.layout())),
                () -> segments.addAll(SegmentTable.of(rows, history.ledger().rows(), monitors)));
        workers.forEach(figures.size(), i -> figures.get(i).run());
        Summary overall = Objects.requireNonNull(summary.get());
        warnings.addAll(overall.warnings());
        notes.addAll(overall.notes());
        describeCounts(counts);
        List<RequirementResult> requirements = requirements(rows);
        Set<String> optional = history.resumption().monitors().stream()
                .filter(MonitorSpec::optional)
                .map(MonitorSpec::name)
                .collect(Collectors.toSet());
        List<String> gaps = Stream.of(
                        noUsableRows(counts, monitors),
                        justRestarted(counts, monitors),
                        Freshness.silence(config.data(), history, now))
                .flatMap(Optional::stream)
                .toList();
        Judgement judgement = Judgement.of(monitors, optional, requirements, gaps);
        return new GateResult(
                GateResult.FORMAT_VERSION,
                config.name(),
                judgement.verdict(),
                judgement.reasons(),
                config.root().get(GateKeys.FALSE_ALARM),
                config.root().find(GateKeys.HORIZON).orElse(null),
                counts,
                overall.metrics(),
                overall.calibration(),
                inputs.provenance(),
                requirements,
                proposal,
                null,
                history.header().history(),
                List.copyOf(warnings),
                List.copyOf(notes),
                List.copyOf(segments),
                overall.reliability(),
                monitors);
    }

    private List<RequirementResult> requirements(Selection rows) {
        PairedRows paired = history.pairing()
                .map(it -> new PairedRows(it.challenger(), it.champion()))
                .orElse(null);
        if (paired != null && paired.challenger().size() < rows.size()) {
            warnings.add("The champion has no prediction for "
                    + Words.count(rows.size() - paired.challenger().size(), "row") + " of the challenger's "
                    + Words.count(rows.size()) + ", so the comparison leaves them out.");
        }
        if (paired != null && predictAlike(paired)) {
            warnings.add(
                    "The champion predicts exactly what the challenger does on every paired row. Check that the two tables come from different models.");
        }
        return config.requirements().stream()
                .map(requirement -> requirement.judge(rows, paired))
                .toList();
    }

    private boolean predictAlike(PairedRows paired) {
        ToDoubleFunction<Observation> prediction =
                inputs.layout().isClassification() ? row -> row.probabilityOf(0) : Observation::prediction;
        return !paired.challenger().isEmpty()
                && IntStream.range(0, paired.challenger().size())
                        .allMatch(i -> prediction.applyAsDouble(
                                        paired.challenger().get(i))
                                == prediction.applyAsDouble(paired.champion().get(i)));
    }

    private void describeCounts(RowCounts counts) {
        if (counts.skipped() > MANY_SKIPPED * counts.read()) {
            warnings.add(Words.percent((double) counts.skipped() / counts.read())
                    + " of the rows were skipped as invalid. The verdict says nothing about them.");
        }
        if (history.header().chartStart() > 0) {
            notes.add("Metrics and requirements cover the rows since the charts restarted with new settings, from row "
                    + Words.count(history.header().chartStart() + 1L) + ".");
        }
    }

    /** A chart that a PASS does not wait for, such as a segment's, must not turn from red to green on no new rows. */
    private Optional<String> justRestarted(RowCounts counts, List<MonitorResult> monitors) {
        int minRows = config.root().get(GateKeys.MIN_ROWS);
        for (Acknowledgement reset : history.header().history()) {
            long needed = reset.afterRow() + minRows - counts.used();
            if (needed > 0
                    && counts.used() > 0
                    && monitors.stream()
                            .anyMatch(it -> it.status() == Status.INCONCLUSIVE
                                    && reset.alarms().contains(it.label()))) {
                return Optional.of("The charts that had alarmed restarted after row " + Words.count(reset.afterRow())
                        + ", so the gate waits for " + Words.count(needed, "more row") + ".");
            }
        }
        return Optional.empty();
    }

    private Optional<String> noUsableRows(RowCounts counts, List<MonitorResult> monitors) {
        if (counts.used() > 0 || monitors.stream().anyMatch(it -> it.rows() > 0)) {
            return Optional.empty();
        }
        return Optional.of("No row is usable yet: " + Words.count(counts.read()) + " read, "
                + Words.count(counts.pending()) + " waiting for an outcome"
                + (config.data().has(GateKeys.OUTCOME_DELAY) ? " or for outcomeDelay to pass, " : ", ")
                + Words.count(counts.skipped()) + " skipped.");
    }
}

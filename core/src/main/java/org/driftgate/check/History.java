package org.driftgate.check;

import java.util.List;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.config.GateConfig;
import org.driftgate.engine.ChartSet;
import org.driftgate.engine.Feed;
import org.driftgate.ledger.Intake;
import org.driftgate.ledger.Ledger;
import org.driftgate.ledger.Pairing;
import org.driftgate.limit.LimitEngine;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Selection;
import org.driftgate.reading.DataSettings;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Recalibration;
import org.driftgate.result.Status;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.state.StateFile;
import org.driftgate.state.StateHeader;
import org.jspecify.annotations.Nullable;

/** One model version's rows and charts: loaded, advanced by one delivery, and saved. */
final class History {
    private final Inputs inputs;
    private final Resumption resumption;
    private final Ledger ledger;
    private final ChartSet charts;
    private final ChampionRows champion;
    private final int mostSegments;
    private StateHeader header;
    private Observations judged;

    private List<MonitorResult> results = List.of();
    private Optional<Recalibration> proposal = Optional.empty();
    private boolean changed;

    private History(GateConfig config, Inputs inputs, Resumption resumption, LimitEngine limits) {
        this.inputs = inputs;
        this.mostSegments = DataSettings.mostSegments(config.data());
        this.resumption = resumption;
        this.header = resumption.header();
        this.ledger = new Ledger(inputs.layout());
        this.judged = ledger.rows();
        this.charts = new ChartSet(config, resumption.monitors(), ledger.rows(), limits);
        this.champion = new ChampionRows(inputs, header.champion());
    }

    static History load(
            @Nullable StateFile file, GateConfig config, Inputs inputs, CheckRequest request, LimitEngine limits) {
        StateHeader stored = file == null ? null : file.readHeader().orElse(null);
        if (file == null || stored == null) {
            if (file != null) {
                request.progress()
                        .report("The state has no chart of " + Words.quote(config.name())
                                + (inputs.provenance().model() == null ? "" : " for this model version")
                                + " yet, so a new one starts.");
            }
            return new History(config, inputs, Resumption.fresh(config, inputs, request), limits);
        }
        var history = new History(config, inputs, Resumption.from(stored, config, inputs, request), limits);
        file.readBody(history::restore);
        return history;
    }

    private void restore(SnapshotReader in) {
        ledger.restore(in);
        champion.restore(in);
        if (!resumption.restartsAll()) {
            charts.restore(in);
            charts.restart(header.restarts());
        }
    }

    void save(StateFile file) {
        if (changed) {
            file.write(header, out -> {
                ledger.save(out);
                champion.save(out);
                charts.save(out);
            });
        }
    }

    /** Takes in the delivery, and charts the rows that are new. */
    Intake advance(long matureUntil, CheckRequest request) {
        Intake intake = ledger.accept(inputs.model(), matureUntil);
        requireFewSegments();
        boolean championChanged = champion.accept();
        judged = inputs.judged(ledger.rows());
        Selection used = new Selection(judged, ledger.usedOrder());
        if (resumption.restartsAll()) {
            charts.skip(new Feed(
                    new Selection(judged, ledger.predictedBefore(intake)), used.subList(0, intake.firstUsed())));
        }
        var feed = new Feed(intake.predicted().in(judged), used.subList(intake.firstUsed(), used.size()));
        charts.update(feed, request.progress());
        results = charts.results();
        proposal = Proposals.forAlarms(results, charts, rawRows());
        changed = resumption.changed() || intake.changed() || championChanged;
        header = new StateHeader(
                header.layout(),
                resumption.settings(),
                header.defaultMonitors(),
                used.size(),
                resumption.restartsAll() ? intake.firstUsed() : header.chartStart(),
                feed.labelled().isEmpty() ? header.lastArrival() : request.now().toEpochMilli(),
                champion.version(),
                results.stream()
                        .filter(it -> it.status() == Status.ALARM)
                        .map(MonitorResult::label)
                        .toList(),
                proposal.map(it -> (int) it.from().row() - 1).orElse(resumption.restartsAll() ? null : header.change()),
                List.of(),
                header.acknowledged()
                        && feed.labelled().isEmpty()
                        && feed.predicted().isEmpty(),
                header.acknowledgements());
        return intake;
    }

    /** Reading bounds the values of one delivery; this bounds those of all builds together. */
    private void requireFewSegments() {
        List<String> columns = inputs.layout().segmentColumns();
        for (int column = 0; column < columns.size(); column++) {
            if (ledger.rows().segmentValues(column).size() > mostSegments) {
                throw new DriftgateException("With these rows, the segment column " + Words.quote(columns.get(column))
                        + " has had more than " + Words.count(mostSegments, "value")
                        + " across all checks. Raise data.limits.segments, or segment by a column with fewer values.");
            }
        }
    }

    /** The map that answers the calibration alarms, if there are any and one can be fitted. */
    Optional<Recalibration> proposal() {
        return proposal;
    }

    /** All used rows, with the model's own scores. */
    Selection rawRows() {
        return new Selection(ledger.rows(), ledger.usedOrder());
    }

    /** The used rows since the charts began with these settings. */
    Selection judgedRows() {
        return new Selection(judged, ledger.usedOrder()).subList(header.chartStart(), ledger.usedOrder().length);
    }

    Optional<Pairing> pairing() {
        return champion.ledger().map(theirs -> Pairing.of(ledger, judgedRows(), theirs));
    }

    Ledger ledger() {
        return ledger;
    }

    StateHeader header() {
        return header;
    }

    Resumption resumption() {
        return resumption;
    }

    List<MonitorResult> results() {
        return results;
    }
}

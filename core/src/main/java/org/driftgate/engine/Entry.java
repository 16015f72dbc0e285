package org.driftgate.engine;

import java.util.function.IntConsumer;
import org.driftgate.base.Draws;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.config.MonitorSpec;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.observation.Selection;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Status;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** One monitor on one segment, numbering its rows across builds and restarts. */
final class Entry implements Resumable {
    private static final int BLOCK = 1 << 14;

    private final MonitorSpec spec;
    private final MonitorPlan plan;
    private final Scope scope;
    private final MonitorContext context;
    private Monitor monitor;
    /** The rows before the running chart began. */
    private long earlierRows;

    private long rows;

    Entry(MonitorSpec spec, MonitorPlan plan, Scope scope, MonitorContext context) {
        this.spec = spec;
        this.plan = plan;
        this.scope = scope;
        this.context = context;
        this.monitor = start();
    }

    private Monitor start() {
        return plan.start(
                new MonitorContext(context.budget(), Draws.bits(context.seed(), earlierRows), context.limits()));
    }

    MonitorSpec spec() {
        return spec;
    }

    MonitorPlan plan() {
        return plan;
    }

    Scope scope() {
        return scope;
    }

    String label() {
        return MonitorResult.label(spec.name(), scope.segment());
    }

    void update(Selection fresh, IntConsumer progress) {
        for (int from = 0; from < fresh.size(); from += BLOCK) {
            Workers.stopIfInterrupted();
            Selection block = fresh.subList(from, Math.min(fresh.size(), from + BLOCK));
            Selection used = block.filter(plan::uses);
            monitor.update(used);
            rows += used.size();
            progress.accept(block.size());
        }
    }

    /** Counts rows that came before this chart, without charting them. */
    void skip(Selection earlier) {
        rows += earlier.filter(plan::uses).size();
        restart();
    }

    void restart() {
        earlierRows += rows;
        rows = 0;
        monitor = start();
    }

    /** Where this entry's row, counted from 1, stands among all the rows that it was offered. */
    int positionOf(long row, Selection offered) {
        long counted = 0;
        for (int position = 0; position < offered.size(); position++) {
            if (plan.uses(offered.get(position)) && ++counted == row) {
                return position;
            }
        }
        return offered.size();
    }

    MonitorResult result(int minRows) {
        Finding finding = monitor.finding();
        Status status = finding.status();
        String summary = finding.summary();
        Long needed = finding.rowsNeeded();
        if (status != Status.ALARM && rows < minRows && (needed == null || needed < minRows - rows)) {
            status = Status.INCONCLUSIVE;
            needed = minRows - rows;
            summary = (scope.segment() == null ? "Too few rows" : "This segment is too small") + " to judge: "
                    + Words.count(rows) + (earlierRows > 0 ? " since the restart" : "") + ", of at least "
                    + Words.count(minRows) + ".";
        }
        var shift = new RowShift(earlierRows);
        return new MonitorResult(
                spec.name(),
                spec.type().name(),
                scope.segment(),
                status,
                summary,
                spec.warnOnly(),
                plan.keepsBudget() ? context.budget().falseAlarm() : 1,
                context.budget().horizon(),
                finding.guarantee(),
                earlierRows + rows,
                needed,
                shift.mark(finding.alarm()),
                shift.mark(finding.changepoint()),
                finding.figures(),
                finding.warnings(),
                finding.charts().stream().map(shift::chart).toList(),
                finding.histograms().stream().map(shift::histogram).toList());
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(earlierRows);
        out.writeLong(rows);
        monitor.save(out);
    }

    @Override
    public void restore(SnapshotReader in) {
        earlierRows = in.readLong();
        rows = in.readLong();
        if (earlierRows > 0) {
            monitor = start();
        }
        monitor.restore(in);
    }
}

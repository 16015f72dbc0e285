package org.driftgate.limit;

import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/**
 * The false-alarm probability that each time point of one chart may use, given no earlier alarm. A discrete statistic
 * can seldom use all of it, so under a budget the rest is carried forward.
 */
public final class Allowance implements Resumable {
    /**
     * With a horizon this share of the budget is the most that is carried, and the schedule spends only the rest. So
     * the promise holds for any run of that many rows, wherever it starts.
     */
    private static final double RESERVE = 0.05;

    private final @Nullable Budget schedule;
    private final double mostAtOnce;
    private final double mostCarried;
    private long rows;
    private long rowsJudged;
    private double balance;

    private Allowance(@Nullable Budget schedule, double mostAtOnce, double mostCarried) {
        this.schedule = schedule;
        this.mostAtOnce = mostAtOnce;
        this.mostCarried = mostCarried;
    }

    public static Allowance of(Budget budget) {
        double whole = budget.falseAlarm();
        return budget.horizon() == null
                ? new Allowance(budget, whole, whole)
                : new Allowance(budget.times(1 - RESERVE), whole, RESERVE * whole);
    }

    /** The same rate at every time point, with nothing carried. */
    public static Allowance perTimePoint(double rate) {
        return new Allowance(null, rate, 0);
    }

    void countRow() {
        rows++;
    }

    /** Ends the time point at the last row counted, and gives what it may use. */
    double offer() {
        double fresh = schedule == null ? mostAtOnce : schedule.between(rowsJudged, rows);
        rowsJudged = rows;
        balance = Math.min(mostAtOnce, balance + fresh);
        return balance;
    }

    /** Records how much of the offer the limit used. */
    void spend(double probability) {
        balance = Math.max(0, Math.min(mostCarried, balance - probability));
    }

    /** A probability that each of ten million rows can give away without the limits noticing. */
    double negligible() {
        return mostAtOnce * (schedule == null ? 1e-9 : 1e-13);
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(rows);
        out.writeLong(rowsJudged);
        out.writeDouble(balance);
    }

    @Override
    public void restore(SnapshotReader in) {
        rows = in.readLong();
        rowsJudged = in.readLong();
        balance = in.readDouble();
    }
}

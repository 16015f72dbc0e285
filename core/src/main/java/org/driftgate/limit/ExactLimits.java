package org.driftgate.limit;

import org.driftgate.base.Workers;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * Limits from the statistic's own distribution, carried from row to row as a Markov chain.
 *
 * <p>Jumps are whole cells, and a row's base is the same on every path, so the grid itself moves by the base. Cell i
 * holds the paths whose statistic is above the grid's point i - 1 and at most its point i. Adding a row and stopping
 * at zero both map cells to cells, so no base is ever rounded, however small: the width of a cell only decides where
 * a limit can lie. Work per row is the number of cells between zero and the limit.
 */
final class ExactLimits implements CusumLimits {
    /**
     * Inside a time point, paths further below zero than this are lifted to here. That errs on the safe side, and
     * hardly at all: a log-likelihood ratio climbs that far with probability e^-20.
     */
    private static final double DEPTH = 20;

    private static final int ROWS_PER_NORMALISATION = 256;

    private final double cell;
    private final double cellsPerUnit;
    private final int deepestCell;
    private final Allowance allowance;
    private final CellMasses masses = new CellMasses();
    /** Where the grid's point 0 lies: from 0 up to one cell. */
    private double offset;
    /** The mass of the paths without an alarm, the dropped ones included. */
    private double total = 1;
    /** The mass of paths too unlikely to follow through a long time point. It is paid for as if they had alarmed. */
    private double dropped;

    private int rowsSinceNormalisation;

    ExactLimits(double cell, Allowance allowance) {
        this.cell = cell;
        this.cellsPerUnit = 1 / cell;
        this.deepestCell = (int) -Math.ceil(DEPTH / cell);
        this.allowance = allowance;
    }

    @Override
    public double nearestJump(double jump) {
        return Math.rint(jump * cellsPerUnit) * cell;
    }

    @Override
    public double[] advance(Increments rows) {
        var limits = new double[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            if (rowsSinceNormalisation == 0) {
                Workers.stopIfInterrupted();
            }
            add(rows.probability(row), rows.base(row), rows.jump(row));
            if (rows.closes(row)) {
                limits[row] = closeTimePoint();
            } else {
                masses.raiseTo(deepestCell);
                dropped += masses.cutTop(allowance.negligible() * total);
            }
            // Rounding error in the running total would grow as the total shrinks.
            if (++rowsSinceNormalisation == ROWS_PER_NORMALISATION || total < 0.5) {
                dropped /= masses.normalise();
                total = 1 + dropped;
                rowsSinceNormalisation = 0;
            }
        }
        return limits;
    }

    private void add(double probability, double base, double jump) {
        allowance.countRow();
        double cells = Math.floor((offset + base) * cellsPerUnit);
        offset += base - cells * cell;
        masses.move((int) cells);
        if (jump != 0) {
            masses.split(probability, (int) Math.rint(jump * cellsPerUnit));
        }
    }

    private double closeTimePoint() {
        masses.raiseTo(0);
        double allowed = allowance.offer() * total;
        if (dropped > allowed) {
            allowance.spend(0);
            return Double.POSITIVE_INFINITY;
        }
        double cut = dropped + masses.cutTop(allowed - dropped);
        allowance.spend(cut / total);
        total -= cut;
        dropped = 0;
        return masses.topCell() * cell + offset + SLACK;
    }

    @Override
    public void save(SnapshotWriter out) {
        allowance.save(out);
        masses.save(out);
        out.writeDouble(offset);
        out.writeDouble(total);
        out.writeDouble(dropped);
        out.writeInt(rowsSinceNormalisation);
    }

    @Override
    public void restore(SnapshotReader in) {
        allowance.restore(in);
        masses.restore(in);
        offset = in.readDouble();
        total = in.readDouble();
        dropped = in.readDouble();
        rowsSinceNormalisation = in.readInt();
    }
}

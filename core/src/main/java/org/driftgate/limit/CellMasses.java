package org.driftgate.limit;

import java.util.Arrays;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * Probability on a range of whole-numbered cells. The range slides along a buffer that is zero elsewhere, so moving
 * all of it costs nothing.
 */
final class CellMasses implements Resumable {
    /** Less than this is flushed to zero, long before it turns denormal, which is slow on many processors. */
    private static final double DUST = 1e-200;

    private double[] mass = {1};
    private double[] shifted = {0};
    /** The index of cell 0, which may lie outside the buffer. */
    private int origin;

    private int low;
    private int high = 1;

    int topCell() {
        return high - 1 - origin;
    }

    /** Moves everything up by this many cells. */
    void move(int cells) {
        origin -= cells;
    }

    /** Moves this share of every cell's mass up by this many cells. */
    void split(double share, int cells) {
        makeRoom(2 * Math.abs(cells));
        low += Math.min(0, cells);
        high += Math.max(0, cells);
        // C2 vectorises a loop only if all its arrays have the same index, hence the copy.
        System.arraycopy(mass, low - cells, shifted, low, high - low);
        mix(mass, shifted, low, high, share);
    }

    private static void mix(double[] mass, double[] shifted, int from, int to, double share) {
        double rest = 1 - share;
        for (int i = from; i < to; i++) {
            mass[i] = rest * mass[i] + share * shifted[i];
        }
    }

    /** Gathers in this cell all the mass below it. */
    void raiseTo(int cell) {
        if (low >= origin + cell) {
            return;
        }
        makeRoom(origin + cell + 1 - high);
        int floor = origin + cell;
        double below = 0;
        for (int i = low; i < floor; i++) {
            below += mass[i];
            mass[i] = 0;
        }
        mass[floor] += below;
        low = floor;
        high = Math.max(high, floor + 1);
    }

    /** Removes cells from the top while they hold no more than this together, and returns what they held. */
    double cutTop(double most) {
        double cut = 0;
        while (high - 1 > low && cut + mass[high - 1] <= most) {
            high--;
            cut += mass[high];
            mass[high] = 0;
        }
        return cut;
    }

    /** Scales the masses to a sum of 1, and returns the sum that they had. */
    double normalise() {
        double sum = 0;
        for (int i = low; i < high; i++) {
            sum += mass[i];
        }
        double scale = 1 / sum;
        for (int i = low; i < high; i++) {
            mass[i] = mass[i] < DUST ? 0 : mass[i] * scale;
        }
        return sum;
    }

    private void makeRoom(int margin) {
        if (low < margin || high + margin > mass.length) {
            centre(margin);
        }
    }

    private void centre(int margin) {
        int width = high - low;
        int needed = width + 2 * margin;
        double[] target = 3 * needed > 2 * mass.length ? new double[2 * needed + 256] : shifted;
        int start = (target.length - width) / 2;
        Arrays.fill(target, 0);
        System.arraycopy(mass, low, target, start, width);
        shifted = target.length == mass.length ? mass : new double[target.length];
        mass = target;
        origin += start - low;
        low = start;
        high = start + width;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeInt(low - origin);
        out.writeDoubles(Arrays.copyOfRange(mass, low, high), high - low);
    }

    @Override
    public void restore(SnapshotReader in) {
        origin = -in.readInt();
        mass = in.readDoubles();
        shifted = new double[mass.length];
        low = 0;
        high = mass.length;
    }
}

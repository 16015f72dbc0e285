package org.driftgate.monitor.deviation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * How many standard errors a window may lie beyond the tolerance.
 *
 * <p>Where it is cheap, one value for all windows comes from {@link WindowSimulation}. Otherwise the windows share the
 * epoch's probability equally, and each gets its value from {@link CrossingBound}, which works for any probability.
 */
final class CriticalValues implements Resumable {
    private final WindowPlan plan;
    private final List<Window> windows;
    private final int sides;
    private final LimitEngine limits;
    private final Epochs epochs;
    private final boolean epochsFollowTraffic;

    /** This epoch's simulated value; NaN if the bound is used. */
    private double simulated = Double.NaN;

    /** The bound's values, NaN until asked for, and the number of points that they assume. */
    private final double[] bounds;

    private long boundsFor;

    CriticalValues(Design design, List<Window> windows, MonitorContext context) {
        plan = WindowPlan.of(design);
        this.windows = windows;
        sides = design.tolerance().sides();
        epochsFollowTraffic = design.per().followsCalendar() && context.budget().horizon() != null;
        limits = context.limits();
        epochs = new Epochs(context.budget(), plan.baseline());
        bounds = new double[windows.size()];
    }

    double at(Point point, int window) {
        if (epochs.advance(point)) {
            boundsFor = 0;
            simulated = simulate().orElse(Double.NaN);
        }
        if (!Double.isNaN(simulated)) {
            return simulated;
        }
        // Rounded down to five binary digits, so that the values are worked out only now and then.
        long points = point.number() & -(Long.highestOneBit(point.number()) >> 4);
        if (points != boundsFor) {
            boundsFor = points;
            Arrays.fill(bounds, Double.NaN);
        }
        if (Double.isNaN(bounds[window])) {
            bounds[window] = bound(windows.get(window), points);
        }
        return bounds[window];
    }

    private OptionalDouble simulate() {
        if (epochs.number() > Epochs.SIMULATED || windows.get(0).stride() > 1) {
            return OptionalDouble.empty();
        }
        // Where each segment's traffic gives it other epochs, a few wider ones that contain them are simulated instead.
        var simulation = epochsFollowTraffic
                ? new WindowSimulation(plan, sides, plan.baseline(), Long.highestOneBit(2 * epochs.to() - 1))
                : new WindowSimulation(plan, sides, epochs.from(), epochs.to());
        return SimulatedMaxima.quantile(simulation, epochs.falseAlarm(), limits);
    }

    private double bound(Window window, long points) {
        long sharing = windows.stream()
                .filter(each -> plan.looks(each, epochs.from(), epochs.to()) > 0)
                .count();
        double falseAlarm = epochs.falseAlarm() / (sharing * sides * plan.comparisons());
        // Neighbouring looks share all but one stride of their points. A shared baseline, or positively correlated
        // noise, only makes them more alike.
        double turn = StrictMath.acos(1 - (double) window.stride() / window.length());
        double length = (plan.looks(window, epochs.from(), epochs.to()) - 1) * turn;
        return CrossingBound.student(falseAlarm, length + baselineChanges() * Math.PI / 2, degreesOfFreedom(points));
    }

    /** How often in the epoch a longer baseline can take over. The looks on either side of that count as unrelated. */
    private int baselineChanges() {
        return plan.reference() == WindowPlan.Reference.GROWING
                ? Long.numberOfLeadingZeros(epochs.from()) - Long.numberOfLeadingZeros(epochs.to()) + 1
                : 0;
    }

    /** A lower envelope of what the estimated long-run variance is worth under the noises of the simulation. */
    private static double degreesOfFreedom(long points) {
        return 12 + points / 13.0;
    }

    @Override
    public void save(SnapshotWriter out) {
        epochs.save(out);
        out.writeDouble(simulated);
    }

    @Override
    public void restore(SnapshotReader in) {
        epochs.restore(in);
        simulated = in.readDouble();
    }
}

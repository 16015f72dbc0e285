package org.driftgate.monitor.deviation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Slides the windows over a series and pairs them with references. Real and simulated points take the same path. */
final class WindowScan implements Resumable {
    /** Told of every full window at the end of each of its strides. */
    interface Viewer {
        /** The two references are often one and the same. */
        void compare(int window, Stretch latest, Stretch longest, Stretch early);

        /** The window is not judged yet, because it overlaps the first baseline. */
        default void preview(int window, Stretch latest) {}
    }

    private final WindowPlan plan;
    private final Series series = new Series();
    private final Window[] windows;
    private final long[] firstLooks;
    private final long[] nextLooks;
    private final List<Stretch> references = new ArrayList<>();

    /** The length of the next baseline, or 0 if there will be none. */
    private long nextBaseline;

    WindowScan(WindowPlan plan, double target) {
        this.plan = plan;
        windows = plan.newWindows();
        firstLooks = Stream.of(windows).mapToLong(plan::firstLook).toArray();
        nextLooks = Stream.of(windows).mapToLong(Window::stride).toArray();
        if (plan.reference() == WindowPlan.Reference.TARGET) {
            references.add(Stretch.target(target));
        } else {
            nextBaseline = plan.baseline();
        }
    }

    Series series() {
        return series;
    }

    List<Window> windows() {
        return List.of(windows);
    }

    void add(double value, Viewer viewer) {
        series.add(value);
        long count = series.count();
        if (count == nextBaseline) {
            references.add(series.since(count, 0, 0));
            nextBaseline = plan.reference() == WindowPlan.Reference.GROWING ? 2 * count : 0;
        }
        for (int i = 0; i < windows.length && count == nextLooks[i]; i++) {
            nextLooks[i] += windows[i].stride();
            Stretch latest = windows[i].slide(series);
            if (latest != null && count < firstLooks[i]) {
                viewer.preview(i, latest);
            } else if (latest != null) {
                // The longest baseline is the most exact; an early one has absorbed less of a slow decline.
                viewer.compare(
                        i,
                        latest,
                        longestWithin(count - latest.points()),
                        longestWithin(Math.min(count - latest.points(), latest.points())));
            }
        }
    }

    /** The longest reference among the first so many points, or else the first reference. */
    private Stretch longestWithin(long points) {
        if (references.size() == 1 || points <= plan.baseline()) {
            return references.get(0);
        }
        int doublings = Long.numberOfLeadingZeros(plan.baseline()) - Long.numberOfLeadingZeros(points);
        return references.get(((long) plan.baseline() << doublings) <= points ? doublings : doublings - 1);
    }

    /** From now on the only reference is this one, so that none absorbs a change that has been found. */
    void keepOnly(Stretch reference) {
        references.clear();
        references.add(reference);
        nextBaseline = 0;
    }

    @Override
    public void save(SnapshotWriter out) {
        series.save(out);
        Stream.of(windows).forEach(window -> window.save(out));
        out.writeLong(nextBaseline);
        out.writeInt(references.size());
        for (Stretch reference : references) {
            out.writeLong(reference.points());
            out.writeDouble(reference.mean());
            out.writeDouble(reference.variance());
        }
    }

    @Override
    public void restore(SnapshotReader in) {
        series.restore(in);
        Stream.of(windows).forEach(window -> window.restore(in));
        Arrays.setAll(nextLooks, i -> (series.count() / windows[i].stride() + 1) * windows[i].stride());
        nextBaseline = in.readLong();
        references.clear();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            references.add(new Stretch(in.readLong(), in.readDouble(), in.readDouble()));
        }
    }
}

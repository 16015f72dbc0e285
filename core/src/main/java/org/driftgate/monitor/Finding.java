package org.driftgate.monitor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.driftgate.result.Chart;
import org.driftgate.result.Histogram;
import org.driftgate.result.Mark;
import org.driftgate.result.Status;
import org.jspecify.annotations.Nullable;

/** What a monitor has found. The components mean what they do in {@link org.driftgate.result.MonitorResult}. */
public record Finding(
        Status status,
        String summary,
        String guarantee,
        @Nullable Long rowsNeeded,
        @Nullable Mark alarm,
        @Nullable Mark changepoint,
        Map<String, Double> figures,
        List<String> warnings,
        List<Chart> charts,
        List<Histogram> histograms) {

    /** Summaries name no row or time: the gate adds those, in its own numbering. */
    public static Builder ok(String summary) {
        return new Builder(Status.OK, summary, null, null, null);
    }

    public static Builder alarm(String summary, Mark alarm, Mark changepoint) {
        return new Builder(Status.ALARM, summary, null, alarm, changepoint);
    }

    public static Builder inconclusive(String summary, @Nullable Long rowsNeeded) {
        return new Builder(Status.INCONCLUSIVE, summary, rowsNeeded, null, null);
    }

    /** Collects the parts that any status may have. */
    public static final class Builder {
        private final Status status;
        private final String summary;
        private final @Nullable Long rowsNeeded;
        private final @Nullable Mark alarm;
        private final @Nullable Mark changepoint;
        private final Map<String, Double> figures = new LinkedHashMap<>();
        private final List<String> warnings = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<Histogram> histograms = new ArrayList<>();

        private Builder(
                Status status,
                String summary,
                @Nullable Long rowsNeeded,
                @Nullable Mark alarm,
                @Nullable Mark changepoint) {
            this.status = status;
            this.summary = summary;
            this.rowsNeeded = rowsNeeded;
            this.alarm = alarm;
            this.changepoint = changepoint;
        }

        /** A figure that is not finite is left out. */
        public Builder figure(String name, double value) {
            if (Double.isFinite(value)) {
                figures.put(name, value);
            }
            return this;
        }

        public Builder warning(String warning) {
            warnings.add(warning);
            return this;
        }

        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        public Builder histogram(Histogram histogram) {
            histograms.add(histogram);
            return this;
        }

        public Finding build(String guarantee) {
            return new Finding(
                    status,
                    summary,
                    guarantee,
                    rowsNeeded,
                    alarm,
                    changepoint,
                    new LinkedHashMap<>(figures),
                    List.copyOf(warnings),
                    List.copyOf(charts),
                    List.copyOf(histograms));
        }
    }
}

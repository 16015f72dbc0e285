package org.driftgate.requirement;

import java.util.function.DoubleUnaryOperator;

/** An estimate with a confidence sequence around it. */
interface Estimate {
    double value();

    /** Whether the truth would be shown to be at least the bound by {@code growth} times as many rows like these. */
    boolean showsAtLeast(double bound, double growth);

    boolean showsAtMost(double bound, double growth);

    /** The values that these rows do not rule out. An end is infinite where they give no bound. */
    Range interval();

    /** The estimate of a rising function of this quantity, given with its inverse. */
    default Estimate through(DoubleUnaryOperator function, DoubleUnaryOperator inverse) {
        Estimate inner = this;
        return new Estimate() {
            @Override
            public double value() {
                return function.applyAsDouble(inner.value());
            }

            @Override
            public boolean showsAtLeast(double bound, double growth) {
                return inner.showsAtLeast(inverse.applyAsDouble(bound), growth);
            }

            @Override
            public boolean showsAtMost(double bound, double growth) {
                return inner.showsAtMost(inverse.applyAsDouble(bound), growth);
            }

            @Override
            public Range interval() {
                Range range = inner.interval();
                return new Range(function.applyAsDouble(range.low()), function.applyAsDouble(range.high()));
            }
        };
    }
}

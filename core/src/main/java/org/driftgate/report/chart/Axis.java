package org.driftgate.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.driftgate.base.Words;

/** Maps numbers to shares of a plot's width or height, and labels a few round ones. */
public final class Axis {
    /** What fits into the margin of a figure. */
    private static final int LONGEST_LABEL = 6;

    private static final String[] THOUSANDS = {"", "k", "M", "B"};

    private final double low;
    private final double high;
    private final double knee;
    private final List<Tick> ticks;
    private final String note;

    /** A label. One that is {@code wideOnly} is left out where it could touch its neighbours. */
    public record Tick(double value, String label, boolean wideOnly) {}

    private Axis(double low, double high, double knee, List<Tick> ticks, String note) {
        this.low = low;
        this.high = high;
        this.knee = knee;
        this.ticks = ticks;
        this.note = note;
    }

    public static Axis labelled(double low, double high, List<Tick> ticks) {
        return new Axis(low, high, 0, ticks, "");
    }

    /** Where round numbers are too long for the margin, labels count from an offset or in a unit: see {@link #named}. */
    public static Axis linear(Extent extent) {
        BigDecimal step = roundStep(extent.span() / 5.5);
        List<BigDecimal> values = multiples(extent, step);
        List<Tick> ticks = ticks(values, BigDecimal.ZERO, 0);
        String note = "";
        if (!fit(ticks)) {
            boolean farFromZero = Math.min(Math.abs(extent.low()), Math.abs(extent.high())) > 100 * extent.span();
            BigDecimal offset = farFromZero ? values.get(0) : BigDecimal.ZERO;
            note = farFromZero ? ", minus " + offset.stripTrailingZeros().toPlainString() : "";
            ticks = ticks(values, offset, 0);
            if (!fit(ticks)) {
                ticks = ticks(values, offset, -step.scale());
                note += ", in units of 1e" + -step.scale();
            }
        }
        return new Axis(extent.low(), extent.high(), 0, ticks, note);
    }

    /** Row numbers. */
    static Axis rows(double first, double last) {
        var extent = new Extent().add(first).add(Math.max(last, first + 1));
        BigDecimal step = roundStep(Math.max(1, extent.span() / 8));
        boolean crowded = extent.span() / step.doubleValue() > 4;
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value : multiples(extent, step)) {
            long row = value.longValue();
            String label = row < 100_000 || compact(value).length() > 8 ? Words.count(row) : compact(value);
            ticks.add(new Tick((double) row, label, crowded && row / step.longValue() % 2 != 0));
        }
        return labelled(extent.low(), extent.high(), ticks);
    }

    /** Linear up to about the knee and logarithmic beyond it, on both sides of 0. */
    static Axis compressed(Extent extent, double knee) {
        double low = extent.low() < 0 ? extent.low() * 1.2 : 0;
        double high = Math.max(extent.high(), knee) * 1.3;
        List<Tick> ticks = new ArrayList<>();
        var axis = new Axis(low, high, knee, ticks, ", on a compressed scale");
        ticks.add(new Tick(0, "0", false));
        for (int sign = -1; sign <= 1; sign += 2) {
            double previous = axis.at(0);
            for (int power = (int) Math.floor(Math.log10(knee)); Math.pow(10, power) <= Math.max(high, -low); power++) {
                BigDecimal value = BigDecimal.valueOf(sign, -power);
                double position = axis.at(value.doubleValue());
                if (position >= 0 && position <= 1 && Math.abs(position - previous) > 0.1) {
                    String label = compact(value).length() > LONGEST_LABEL ? sign + "e" + power : compact(value);
                    ticks.add(new Tick(value.doubleValue(), label, false));
                    previous = position;
                }
            }
        }
        return axis;
    }

    /** 0 at the low end and 1 at the high end. */
    public double at(double value) {
        return (bend(value) - bend(low)) / (bend(high) - bend(low));
    }

    List<Tick> ticks() {
        return ticks;
    }

    /** The axis' name, with what a reader must know to read its labels correctly. */
    public String named(String name) {
        return name + note;
    }

    boolean isPlain() {
        return note.isEmpty();
    }

    private double bend(double value) {
        return knee == 0 ? value : Math.copySign(Math.log(knee + Math.abs(value)) - Math.log(knee), value);
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller. */
    static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        for (int digit : new int[] {1, 2, 5}) {
            BigDecimal step = BigDecimal.valueOf(digit, -power);
            if (step.doubleValue() >= least) {
                return step;
            }
        }
        return BigDecimal.valueOf(1, -power - 1);
    }

    private static List<BigDecimal> multiples(Extent extent, BigDecimal step) {
        List<BigDecimal> values = new ArrayList<>();
        long last = (long) Math.floor(extent.high() / step.doubleValue() + 1e-9);
        for (long i = (long) Math.ceil(extent.low() / step.doubleValue() - 1e-9); i <= last; i++) {
            values.add(step.multiply(BigDecimal.valueOf(i)));
        }
        return values;
    }

    private static List<Tick> ticks(List<BigDecimal> values, BigDecimal offset, int unitPower) {
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value : values) {
            ticks.add(
                    new Tick(value.doubleValue(), compact(value.subtract(offset).movePointLeft(unitPower)), false));
        }
        return ticks;
    }

    private static boolean fit(List<Tick> ticks) {
        for (Tick tick : ticks) {
            if (tick.label().length() > LONGEST_LABEL) {
                return false;
            }
        }
        return true;
    }

    /** Like 0.25, 1500 or 20k. */
    private static String compact(BigDecimal value) {
        int digits = value.signum() == 0 ? 1 : value.precision() - value.scale();
        int thousands = digits <= 4 ? 0 : Math.min(THOUSANDS.length - 1, (digits - 1) / 3);
        return value.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString() + THOUSANDS[thousands];
    }
}

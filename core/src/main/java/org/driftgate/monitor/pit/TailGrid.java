package org.driftgate.monitor.pit;

/**
 * Cells on [0, 1] that get finer towards both ends, as floating-point numbers do towards 0.
 *
 * @param octaves how often the distance from an end is halved; the outermost cell takes what lies beyond
 * @param bits each octave has 2^bits cells
 */
record TailGrid(int octaves, int bits) {
    private static final int MANTISSA_BITS = 52;
    private static final long HALF = Double.doubleToRawLongBits(0.5);

    int cells() {
        return 2 * (octaves << bits);
    }

    int cellOf(double value) {
        int perSide = octaves << bits;
        long tail = Double.doubleToRawLongBits(Math.max(0, Math.min(value, 1 - value)));
        int fromMiddle = (int) Math.min(perSide - 1, Math.max(0, HALF - 1 - tail) >> (MANTISSA_BITS - bits));
        // All ones below the middle: a branch here would be mispredicted on every other row.
        int side = (int) (Double.doubleToRawLongBits(value - 0.5) >> 63);
        return perSide + (fromMiddle ^ side);
    }

    /** Where the cell starts; {@code cells()} gives 1. */
    double edge(int cell) {
        int perSide = octaves << bits;
        long fromMiddle = Math.abs(cell - perSide);
        double tail =
                fromMiddle == perSide ? 0 : Double.longBitsToDouble(HALF - (fromMiddle << (MANTISSA_BITS - bits)));
        return cell < perSide ? tail : 1 - tail;
    }
}

package org.driftgate.observation;

/**
 * A yes-or-no event to which every row gives a probability: that the outcome is a certain class.
 *
 * @param classIndex that class, or -1 for whichever has the row's highest probability
 */
public record Event(int classIndex) {
    /** The outcome is 1, or the second of two classes. */
    public static final Event POSITIVE = new Event(1);

    /** The class with the highest probability is the outcome. */
    public static final Event TOP_LABEL = new Event(-1);

    /** The event whose calibration is fitted and mapped. */
    public static Event calibrated(Layout layout) {
        return layout.has(Role.PROBABILITY) ? POSITIVE : TOP_LABEL;
    }

    public double probability(Observation row) {
        return row.probabilityOf(classOf(row));
    }

    public boolean happened(Observation row) {
        return row.outcome() == classOf(row);
    }

    private int classOf(Observation row) {
        return classIndex < 0 ? row.predictedClass() : classIndex;
    }
}

package org.driftgate.summary;

import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;

/** A yes-or-no event to which every row gives a probability. */
public enum Event {
    /** The outcome is 1, or the second of two classes. */
    POSITIVE,
    /** The class with the highest probability is the outcome. */
    TOP_LABEL;

    /** The event whose calibration is fitted and mapped. */
    public static Event calibrated(Layout layout) {
        return layout.has(Role.PROBABILITY) ? POSITIVE : TOP_LABEL;
    }

    /** Whether there are probabilities for exactly two classes, as the AUC needs. */
    public static boolean hasTwoClasses(Layout layout) {
        return layout.has(Role.PROBABILITY) || layout.width(Role.PROBABILITIES) == 2;
    }

    public double probability(Observation row) {
        return row.probabilityOf(classOf(row));
    }

    public boolean happened(Observation row) {
        return row.outcome() == classOf(row);
    }

    private int classOf(Observation row) {
        return this == POSITIVE ? 1 : row.predictedClass();
    }
}

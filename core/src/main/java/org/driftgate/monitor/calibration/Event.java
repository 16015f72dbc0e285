package org.driftgate.monitor.calibration;

import org.driftgate.base.Words;
import org.driftgate.observation.Observation;

/** The yes-or-no question whose predicted probability is watched. */
interface Event {
    double probability(Observation row);

    boolean happened(Observation row);

    /** The noun for a row on which it happened. */
    String noun();

    /** What follows "calibration" in a sentence: nothing, or like " of the top label". */
    String qualifier();

    /** The outcome of a binary model is 1. */
    record Binary() implements Event {
        @Override
        public double probability(Observation row) {
            return row.probability();
        }

        @Override
        public boolean happened(Observation row) {
            return row.outcome() == 1;
        }

        @Override
        public String noun() {
            return "event";
        }

        @Override
        public String qualifier() {
            return "";
        }
    }

    /** The class with the highest probability is the right one. */
    record TopLabel() implements Event {
        @Override
        public double probability(Observation row) {
            return row.probabilityOf(row.predictedClass());
        }

        @Override
        public boolean happened(Observation row) {
            return row.outcome() == row.predictedClass();
        }

        @Override
        public String noun() {
            return "right label";
        }

        @Override
        public String qualifier() {
            return " of the top label";
        }
    }

    /** The outcome is this class, and not one of the rest. */
    record OneClass(int index, String name) implements Event {
        @Override
        public double probability(Observation row) {
            return row.probabilityOf(index);
        }

        @Override
        public boolean happened(Observation row) {
            return row.outcome() == index;
        }

        @Override
        public String noun() {
            return "case";
        }

        @Override
        public String qualifier() {
            return " of class " + Words.quote(name);
        }
    }
}

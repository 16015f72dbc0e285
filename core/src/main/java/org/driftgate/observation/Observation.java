package org.driftgate.observation;

/** One row: a light view into {@link Observations}. Ask only for roles that its layout has. */
public final class Observation {
    /** The time of a row in a table without a time column. */
    public static final long NO_TIME = Long.MIN_VALUE;

    private final Observations rows;
    private final int index;

    Observation(Observations rows, int index) {
        this.rows = rows;
        this.index = index;
    }

    public Layout layout() {
        return rows.layout();
    }

    /** Milliseconds since 1970 in UTC, or {@link #NO_TIME}. A late outcome can bring an earlier time than the last. */
    public long time() {
        return rows.time(index);
    }

    public double get(Role role) {
        return rows.value(index, role, 0);
    }

    /** One of the values of a role that has several: a class, a member or a covariate. */
    public double get(Role role, int position) {
        return rows.value(index, role, position);
    }

    public double probability() {
        return get(Role.PROBABILITY);
    }

    public double outcome() {
        return get(Role.OUTCOME);
    }

    public boolean isTreated() {
        return layout().has(Role.TREATED) && get(Role.TREATED) != 0;
    }

    /** The class with the highest probability, the first of a tie; for a binary model 1 from p = 0.5 up. */
    public int predictedClass() {
        if (layout().has(Role.PROBABILITY)) {
            return probability() >= 0.5 ? 1 : 0;
        }
        int best = 0;
        for (int k = 1; k < layout().width(Role.PROBABILITIES); k++) {
            if (get(Role.PROBABILITIES, k) > get(Role.PROBABILITIES, best)) {
                best = k;
            }
        }
        return best;
    }

    /** The probability of a class, for binary and multiclass models alike. */
    public double probabilityOf(int classIndex) {
        if (layout().has(Role.PROBABILITY)) {
            return classIndex == 1 ? probability() : 1 - probability();
        }
        return get(Role.PROBABILITIES, classIndex);
    }

    /** The point prediction, or else the mean of the ensemble. */
    public double prediction() {
        if (layout().has(Role.PREDICTION)) {
            return get(Role.PREDICTION);
        }
        int members = layout().width(Role.MEMBERS);
        double sum = 0;
        for (int k = 0; k < members; k++) {
            sum += get(Role.MEMBERS, k);
        }
        return sum / members;
    }
}

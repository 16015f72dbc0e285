package org.driftgate.promotion;

import org.jspecify.annotations.Nullable;

/**
 * What became of a promotion.
 *
 * @param promoted whether the version passed and now holds the alias or stage
 */
record Outcome(boolean promoted, @Nullable String replaced, String summary) {
    static Outcome refused(String reason) {
        return new Outcome(false, null, "Not promoted: " + reason + ".");
    }
}

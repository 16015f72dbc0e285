package org.driftgate.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.reading.ColumnSettings.Choice;

/** Picks the columns that tie separate outcome files to the predictions. */
final class JoinColumns {
    private static final Pattern ID_NAME = Pattern.compile("(?i:(.*\\P{L})?(uu)?id)|.*\\p{Ll}I[dD]");

    private JoinColumns() {}

    /** A {@code customer_id} may repeat, so it is taken only as the one id that both sides share. */
    static Choice predictionId(ColumnPicker predictions, ColumnPicker outcomes) {
        List<String> shared = predictions.unclaimed().stream()
                .filter(it -> ID_NAME.matcher(it).matches() && outcomes.has(it))
                .toList();
        List<String> usual = UsualNames.ID.candidates(shared);
        boolean isStated = predictions.isStated(ColumnSettings.ID) || predictions.isStated(ColumnSettings.OUTCOME_ID);
        Choice id = isStated || shared.isEmpty()
                ? predictions.pick(ColumnSettings.ID, UsualNames.ID)
                : predictions.only(ColumnSettings.ID, usual.isEmpty() ? shared : usual);
        if (!id.isPresent()) {
            throw new DriftgateException(predictions.dataset().label() + " needs an id column to join the outcomes on. "
                    + predictions.listing() + " Name it as data.columns.id.");
        }
        return id;
    }

    /** Only the same name is taken unasked: an {@code id} of the outcome file may just number its own rows. */
    static Choice outcomeId(ColumnPicker outcomes, String predictionId) {
        Choice id = outcomes.isStated(ColumnSettings.OUTCOME_ID)
                ? outcomes.named(ColumnSettings.OUTCOME_ID)
                : outcomes.only(ColumnSettings.OUTCOME_ID, Names.matching(predictionId, outcomes.columns()));
        if (!id.isPresent()) {
            throw new DriftgateException(outcomes.dataset().label() + " has no column " + Words.quote(predictionId)
                    + " to join the outcomes on. " + outcomes.listing() + " Name its id as data.columns.outcomeId.");
        }
        return id;
    }

    /** The outcome by its name, or else the only column besides the id and a time. */
    static Choice outcome(ColumnPicker outcomes, String id) {
        Choice named = outcomes.pick(ColumnSettings.OUTCOME, UsualNames.OUTCOME);
        if (named.isPresent()) {
            return named;
        }
        List<String> others = new ArrayList<>(outcomes.columns());
        others.remove(id);
        others.removeAll(UsualNames.TIME.candidates(others));
        if (others.size() != 1 || outcomes.isStated(ColumnSettings.OUTCOME)) {
            throw new DriftgateException(outcomes.dataset().label() + " has no column that is known to be the outcome. "
                    + outcomes.listing() + " Name it as data.columns.outcome.");
        }
        return Choice.of(others);
    }
}

package org.driftgate.ledger;

import java.util.List;
import java.util.stream.IntStream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowStore;
import org.driftgate.observation.Selection;

/** A challenger's rows beside the champion's rows with the same ids, both with the challenger's outcomes. */
public record Pairing(List<Observation> challenger, List<Observation> champion) {
    /** Pairs the selected rows, which are a view of the challenger's ledger. */
    public static Pairing of(Ledger challenger, Selection rows, Ledger champion) {
        var championRows = new RowStore(champion.rows());
        var index = new IdIndex(champion.rows(), 0);
        Layout layout = champion.rows().layout();
        var paired = new Observations(Layout.of(Role.OUTCOME).withRolesOf(layout));
        var values = new double[paired.layout().width()];
        IntStream.Builder positions = IntStream.builder();
        for (int position = 0; position < rows.size(); position++) {
            int match = index.find(challenger.rows().idKey(rows.index(position)));
            if (match == IdIndex.ABSENT || champion.rows().isInvalid(match)) {
                continue;
            }
            double outcome = rows.get(position).outcome();
            if (Merge.differ(outcome, championRows.outcome(match))) {
                throw new DriftgateException(
                        "The champion's and the challenger's predictions give different outcomes for the same id"
                                + " (first at the challenger's used row " + Words.count(position + 1L)
                                + "), so their ids do not"
                                + " mean the same cases. Score both models on the same rows, with the same ids.");
            }
            championRows.copyValues(match, values);
            values[values.length - 1] = outcome;
            paired.append(values);
            positions.add(position);
        }
        return new Pairing(rows.at(positions.build().toArray()), paired);
    }
}

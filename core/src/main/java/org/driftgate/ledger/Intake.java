package org.driftgate.ledger;

import java.util.List;
import org.driftgate.observation.Selection;

/**
 * What a delivery changed.
 *
 * @param predicted the ledger's rows that label-free monitors have not seen yet, in order
 * @param firstUsed the position, among all used rows, of the first that became usable now
 * @param changed whether the ledger differs from what it was
 */
public record Intake(Selection predicted, int firstUsed, boolean changed, List<String> notes, List<String> warnings) {}

package org.driftgate.ledger;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.driftgate.base.Words;
import org.driftgate.observation.Observations;
import org.jspecify.annotations.Nullable;

/**
 * What one build read.
 *
 * @param label how messages name the predictions
 * @param skipsConflicts whether rows that contradict each other are skipped rather than an error
 * @param idTexts looks up the text of a few id keys
 */
public record Delivery(
        String label,
        Observations predictions,
        @Nullable Observations outcomes,
        boolean skipsConflicts,
        Function<Set<Long>, Map<Long, String>> idTexts) {

    String quoteIds(Collection<Long> keys) {
        Map<Long, String> texts = idTexts.apply(new HashSet<>(keys));
        return keys.stream()
                .filter(texts::containsKey)
                .map(key -> Words.quote(texts.getOrDefault(key, "")))
                .collect(Collectors.joining(", "));
    }
}

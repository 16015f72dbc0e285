package org.driftgate.report;

import java.util.Map;
import org.driftgate.base.Internal;
import org.driftgate.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One build in a {@link TrendChart}.
 *
 * @param label like {@code #42}
 * @param url the build's report, absolute or relative
 * @param metrics the result's metrics; the chart picks the one that sums up the model
 */
@Internal
public record TrendPoint(String label, @Nullable String url, Verdict verdict, Map<String, Double> metrics) {}

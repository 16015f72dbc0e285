package org.driftgate.reading;

import java.util.List;
import java.util.Map;
import org.driftgate.observation.Observations;
import org.jspecify.annotations.Nullable;

/**
 * What was read, with rows in file order.
 *
 * @param outcomes the rows of separate outcome files, if there are any
 * @param columns for each role's key under {@code data.columns}, the column that was picked
 * @param notes what was assumed or skipped
 * @param warnings what may mean that the data was misread
 */
public record Reading(
        Observations predictions,
        @Nullable Observations outcomes,
        Map<String, String> columns,
        List<String> notes,
        List<String> warnings) {}

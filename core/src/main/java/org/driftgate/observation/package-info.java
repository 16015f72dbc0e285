/** Predictions with their outcomes, as the monitors see them. */
@NullMarked
package org.driftgate.observation;

import org.jspecify.annotations.NullMarked;

/** Predictions with their outcomes, as the monitors see them. */
@Internal
@NullMarked
package org.driftgate.observation;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

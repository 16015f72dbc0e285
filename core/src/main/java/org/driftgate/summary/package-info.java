/** Figures over all rows at once: metrics, the calibration fit, the reliability diagram and doubts about the data. */
@Internal
@NullMarked
package org.driftgate.summary;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** Proposes a map that mends a model's calibration, and reads, writes and applies such maps. */
@Internal
@NullMarked
package org.driftgate.recalibration;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** The calibration CUSUM of Franck, Driscoll, Szajnfarber and Woodall (2025). */
@Internal
@NullMarked
package org.driftgate.monitor.calibration;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** What the two monitors of Feng et al. (2022) share: a logistic calibration curve, learned from untreated rows. */
@Internal
@NullMarked
package org.driftgate.monitor.curve;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** The score-based CUSUM of Feng et al. (2022), for models whose predictions lead to treatment. */
@Internal
@NullMarked
package org.driftgate.monitor.score;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

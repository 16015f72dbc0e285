/** Control limits: how a false-alarm budget is spent over time, and the engine that turns it into thresholds. */
@Internal
@NullMarked
package org.driftgate.limit;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

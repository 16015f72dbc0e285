/** The speed of the command and of each monitor, as ratios from one run. */
@Internal
@NullMarked
package org.driftgate.benchmarks.speed;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

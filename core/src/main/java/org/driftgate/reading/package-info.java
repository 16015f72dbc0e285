/** The third stage: finds the columns of a table that play each role, and turns their cells into observations. */
@Internal
@NullMarked
package org.driftgate.reading;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

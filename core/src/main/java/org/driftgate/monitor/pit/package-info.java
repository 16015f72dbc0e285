/** Watches probability integral transforms for a change (Farran 2026, "When Your Model Stops Working"). */
@Internal
@NullMarked
package org.driftgate.monitor.pit;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

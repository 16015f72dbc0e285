/** False alarms and detection of the default gate beside its peers, on the same seeded streams. */
@Internal
@NullMarked
package org.driftgate.benchmarks.detection;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

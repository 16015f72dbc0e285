/** The tools that Driftgate is compared with. */
@Internal
@NullMarked
package org.driftgate.benchmarks.peers;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

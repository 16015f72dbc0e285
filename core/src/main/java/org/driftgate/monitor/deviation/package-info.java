/** Watches a metric for a change larger than a tolerance. After Heinrichs (2023), arXiv:2309.15187. */
@Internal
@NullMarked
package org.driftgate.monitor.deviation;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** What a gate keeps between builds, on disk: one versioned, checksummed file for each model version. */
@Internal
@NullMarked
package org.driftgate.state;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

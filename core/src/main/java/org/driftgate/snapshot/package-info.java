/** The binary encoding of whatever continues from build to build. */
@Internal
@NullMarked
package org.driftgate.snapshot;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** The first stage: locations in a gate file become files on this machine. */
@Internal
@NullMarked
package org.driftgate.source;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

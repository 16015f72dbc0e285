/** The {@code driftgate} command. */
@Internal
@NullMarked
package org.driftgate.cli;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

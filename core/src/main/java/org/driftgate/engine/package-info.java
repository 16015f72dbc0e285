/** Runs every monitor on all rows and on each segment, and turns what they find into a verdict. */
@Internal
@NullMarked
package org.driftgate.engine;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

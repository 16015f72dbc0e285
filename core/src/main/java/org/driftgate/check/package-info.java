/** One check from end to end: it leads the data through every stage. */
@Internal
@NullMarked
package org.driftgate.check;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

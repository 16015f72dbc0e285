/** Help before the first check: a starter gate file, and how soon a gate would notice a drift. */
@Internal
@NullMarked
package org.driftgate.planning;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

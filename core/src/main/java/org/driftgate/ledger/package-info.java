/** Every row that a gate has seen, each exactly once: repeats, late outcomes, and the order in which rows enter the charts. */
@Internal
@NullMarked
package org.driftgate.ledger;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

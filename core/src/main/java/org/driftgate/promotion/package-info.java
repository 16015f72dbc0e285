/** Records a check in MLflow, moves an alias or stage on PASS, and moves it back. */
@Internal
@NullMarked
package org.driftgate.promotion;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** What a model must be shown to achieve before it is promoted, judged with bounds that hold under repeated looks. */
@Internal
@NullMarked
package org.driftgate.requirement;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

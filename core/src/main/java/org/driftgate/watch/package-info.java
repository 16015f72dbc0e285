/** Notices new versions and moved aliases in the registry, from webhooks and by polling. */
@Internal
@NullMarked
package org.driftgate.watch;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

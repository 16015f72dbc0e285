/** What every output says and in which order, and the escaping that keeps users' text from becoming markup. */
@Internal
@NullMarked
package org.driftgate.report.text;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** The sections of the HTML report. */
@Internal
@NullMarked
package org.driftgate.report.page;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** Charts as SVG that needs no style sheet and no script, and fits any width without shrinking its text. */
@Internal
@NullMarked
package org.driftgate.report.chart;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** The second stage: a file in any of the supported formats becomes rows of cells. What a cell means is not decided here. */
@Internal
@NullMarked
package org.driftgate.table;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** What a check found, as immutable values. Accessors are stable across releases; constructors gain components. */
@NullMarked
package org.driftgate.result;

import org.jspecify.annotations.NullMarked;

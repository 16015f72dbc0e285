/** The entry point of the library: {@link org.driftgate.Gate}. */
@NullMarked
package org.driftgate;

import org.jspecify.annotations.NullMarked;

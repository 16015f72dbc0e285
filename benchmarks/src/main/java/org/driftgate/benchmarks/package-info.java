/** The commands of {@code benchmarks/run}. */
@NullMarked
package org.driftgate.benchmarks;

import org.jspecify.annotations.NullMarked;

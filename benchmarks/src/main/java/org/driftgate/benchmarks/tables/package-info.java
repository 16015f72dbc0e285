/** The papers' tables and the monitors' measured rates, printed as Markdown. */
@NullMarked
package org.driftgate.benchmarks.tables;

import org.jspecify.annotations.NullMarked;

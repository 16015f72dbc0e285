/** The gate file: its keys, the monitors that it may name, and the defaults for what it leaves out. */
@Internal
@NullMarked
package org.driftgate.config;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

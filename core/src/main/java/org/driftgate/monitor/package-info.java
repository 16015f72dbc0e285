/** What all monitors share. Each monitor is a sub-package with one {@link org.driftgate.monitor.MonitorType}. */
@Internal
@NullMarked
package org.driftgate.monitor;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

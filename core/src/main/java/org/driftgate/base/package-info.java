/** What every stage shares: errors, progress, seeded draws and the thread pool. */
@NullMarked
package org.driftgate.base;

import org.jspecify.annotations.NullMarked;

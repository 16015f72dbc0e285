/** A result as JSON, JUnit XML, a page and console lines. {@code Reports} and {@code ResultJson} are API. */
@NullMarked
package org.driftgate.report;

import org.jspecify.annotations.NullMarked;

/** Typed, located settings. One declaration of a key gives its parsing, its error messages and its JSON Schema. */
@Internal
@NullMarked
package org.driftgate.settings;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

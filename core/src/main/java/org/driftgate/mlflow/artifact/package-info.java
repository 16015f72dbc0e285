/** A run's files, through whichever route reaches their store. */
@Internal
@NullMarked
package org.driftgate.mlflow.artifact;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

/** How to reach an MLflow server. */
@NullMarked
package org.driftgate.mlflow;

import org.jspecify.annotations.NullMarked;

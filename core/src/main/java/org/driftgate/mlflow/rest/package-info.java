/** MLflow's tracking and registry routes, spoken in the message types of its Java client. */
@Internal
@NullMarked
package org.driftgate.mlflow.rest;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

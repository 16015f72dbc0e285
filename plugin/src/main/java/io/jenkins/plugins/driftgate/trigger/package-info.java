/** Starts builds when the MLflow registry changes, by webhook or by polling. */
@NullMarked
package io.jenkins.plugins.driftgate.trigger;

import org.jspecify.annotations.NullMarked;

/** The Pipeline step and the freestyle build step, which run a gate on an agent. */
@NullMarked
package io.jenkins.plugins.driftgate.step;

import org.jspecify.annotations.NullMarked;

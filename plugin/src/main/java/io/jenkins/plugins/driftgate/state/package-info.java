/** What is kept with a job on the controller: the charts that continue from build to build. */
@NullMarked
package io.jenkins.plugins.driftgate.state;

import org.jspecify.annotations.NullMarked;

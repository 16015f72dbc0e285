/** MLflow servers in the system configuration, and the credentials for them. */
@NullMarked
package io.jenkins.plugins.driftgate.server;

import org.jspecify.annotations.NullMarked;

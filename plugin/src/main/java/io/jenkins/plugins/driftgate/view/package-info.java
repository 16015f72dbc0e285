/** The pages and the remote API of builds and jobs. */
@NullMarked
package io.jenkins.plugins.driftgate.view;

import org.jspecify.annotations.NullMarked;

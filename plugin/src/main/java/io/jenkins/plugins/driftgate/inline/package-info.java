/** The keys of a gate file as arguments of the step and as fields of a form. */
@NullMarked
package io.jenkins.plugins.driftgate.inline;

import org.jspecify.annotations.NullMarked;

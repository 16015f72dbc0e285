/** Bayesian changepoint monitoring after Feng et al. (2022), by weighted draws from the prior. */
@Internal
@NullMarked
package org.driftgate.monitor.bayes;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;

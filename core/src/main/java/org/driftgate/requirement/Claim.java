package org.driftgate.requirement;

import org.driftgate.result.RequirementResult;

/** That a quantity lies in an allowed range, with the evidence on it. */
record Claim(String name, Range allowed, Estimate estimate) {
    boolean isMet(double growth) {
        return (!allowed.hasLow() || estimate.showsAtLeast(allowed.low(), growth))
                && (!allowed.hasHigh() || estimate.showsAtMost(allowed.high(), growth));
    }

    boolean isMissed(double growth) {
        return (allowed.hasLow() && estimate.showsAtMost(allowed.low(), growth))
                || (allowed.hasHigh() && estimate.showsAtLeast(allowed.high(), growth));
    }

    RequirementResult.Quantity toQuantity(Range interval) {
        return new RequirementResult.Quantity(name, estimate.value(), interval.toInterval(), allowed.toInterval());
    }
}

package org.driftgate.benchmarks.detection;

import java.util.SplittableRandom;

/** What follows the stable year. Where nothing changes, the alarms show what a tool "detects" by chance. */
enum Scenario {
    ODDS_SHIFTED("Odds × 1.5", Population.COMMON, true),
    OVERCONFIDENCE("Overconfidence", Population.COMMON, true),
    SLOW_DECLINE("Slow decline", Population.COMMON, true),
    BAD_SEGMENT("One bad segment", Population.COMMON, true),
    RARE_DOUBLED("Rare event × 2", Population.RARE, true),
    CASE_MIX("Case mix", Population.COMMON, false),
    SMALL_DROP("Small drop", Population.COMMON, false),
    NO_CHANGE("No change", Population.COMMON, false),
    RARE_NO_CHANGE("No change, rare event", Population.RARE, false);

    private final String title;
    private final Population population;
    private final boolean harmful;

    Scenario(String title, Population population, boolean harmful) {
        this.title = title;
        this.population = population;
        this.harmful = harmful;
    }

    String title() {
        return title;
    }

    Population population() {
        return population;
    }

    boolean isHarmful() {
        return harmful;
    }

    /** The predicted log odds of a new case. The new case mix has harder cases, and five points less accuracy. */
    double drawLogit(SplittableRandom random) {
        return this == CASE_MIX ? random.nextGaussian(-0.5, 1.2) : population.drawLogit(random);
    }

    /** The case's true log odds, when this share of the period has passed. */
    double truth(double logit, int segment, double elapsed) {
        return switch (this) {
            case ODDS_SHIFTED -> logit + Math.log(1.5);
            case OVERCONFIDENCE -> 0.7 * logit;
            case SLOW_DECLINE -> (1 - 0.4 * elapsed) * logit;
            case BAD_SEGMENT -> segment == Period.SEGMENTS - 1 ? 0.5 * logit : logit;
            case RARE_DOUBLED -> logit + Math.log(2);
            case SMALL_DROP -> 0.93 * logit;
            case CASE_MIX, NO_CHANGE, RARE_NO_CHANGE -> logit;
        };
    }
}

package org.driftgate.benchmarks.detection;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** What a calibrated model predicts while all is well: normal log odds. */
enum Population {
    /** About 33% events, with an accuracy of 77%. */
    COMMON("Common event", -1, 1.5),
    /** About 0.5% events. */
    RARE("Rare event", -5.8, 1);

    private final String title;
    private final double mean;
    private final double spread;

    Population(String title, double mean, double spread) {
        this.title = title;
        this.mean = mean;
        this.spread = spread;
    }

    String title() {
        return title;
    }

    double drawLogit(SplittableRandom random) {
        return random.nextGaussian(mean, spread);
    }

    List<Scenario> scenarios() {
        return Stream.of(Scenario.values())
                .filter(it -> it.population() == this)
                .toList();
    }
}

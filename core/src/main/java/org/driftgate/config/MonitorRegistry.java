package org.driftgate.config;

import java.util.List;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.bayes.BayesianChangepointType;
import org.driftgate.monitor.calibration.CalibrationCusumType;
import org.driftgate.monitor.deviation.RelevantDeviationType;
import org.driftgate.monitor.pit.PitType;
import org.driftgate.monitor.score.ScoreCusumType;

/** Every type of monitor. A new one is registered here and nowhere else. */
public final class MonitorRegistry {
    public static final List<MonitorType> TYPES = List.of(
            new CalibrationCusumType(),
            new PitType(),
            new RelevantDeviationType(),
            new ScoreCusumType(),
            new BayesianChangepointType());

    private MonitorRegistry() {}
}

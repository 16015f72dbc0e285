package org.driftgate.monitor.pit;

import java.util.List;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.MonitorType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;

/** Detects a change in calibration, for any model with a predictive distribution. */
public final class PitType implements MonitorType {
    private static final Setting<Bet> BET = Setting.of(
                    "bet",
                    Kinds.choice(Bet.class),
                    "How evidence is gathered: a mixture of fixed bets, or the paper's histogram, which slows with age.")
            .orElse(Bet.MIXTURE);

    private enum Bet {
        MIXTURE,
        HISTOGRAM
    }

    @Override
    public String name() {
        return "pit";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(BET);
    }

    @Override
    public MonitorPlan plan(Section settings, Layout layout) {
        PitSource source = PitSource.of(layout)
                .orElseThrow(() -> settings.error("needs a predictive distribution. Under data.columns, name"
                        + " 'probability', 'probabilities', 'prediction' with 'stddev', 'members' or 'pit'."));
        return new Plan(source, settings.get(BET), layout.has(Role.TREATED));
    }

    private record Plan(PitSource source, Bet bet, boolean hasTreatment) implements MonitorPlan {
        @Override
        public Monitor start(MonitorContext context) {
            Bettor bettor =
                    bet == Bet.MIXTURE ? new MixtureBettor(context.budget()) : new HistogramBettor(context.budget());
            return new PitMonitor(source, bettor, context, hasTreatment);
        }

        @Override
        public boolean needsOutcomes() {
            return source != PitSource.COLUMN;
        }

        /** A treated row's outcome is not the one that was predicted. */
        @Override
        public boolean uses(Observation row) {
            return !hasTreatment || !row.isTreated();
        }
    }
}

package org.driftgate.promotion;

import java.util.Objects;
import java.util.Optional;
import org.driftgate.mlflow.rest.MlflowApi;
import org.driftgate.mlflow.rest.ModelReference;
import org.driftgate.mlflow.rest.Pointer;
import org.driftgate.mlflow.rest.Version;
import org.driftgate.result.GateResult;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.Verdict;
import org.driftgate.source.Evidence;
import org.driftgate.source.Lineup;

/** Decides whether a checked version may take an alias or stage, and moves it. */
final class Promotion {
    private final MlflowApi api;
    private final Lineup lineup;
    private final Version version;
    private final Slot slot;
    /** The holder when the check began. */
    private final Optional<String> incumbent;

    Promotion(Evidence evidence, Pointer target) {
        api = evidence.session().api();
        lineup = evidence.lineup();
        version = Objects.requireNonNull(lineup.model(), "Evidence for a promotion has a model");
        slot = new Slot(api, version.model(), target);
        incumbent = evidence.session().pinned(version.model()).holder(target);
    }

    /** Why the result does not earn a promotion. */
    Optional<Outcome> unearned(GateResult result) {
        if (result.verdict() != Verdict.PASS) {
            return Optional.of(Outcome.refused("the verdict is " + result.verdict() + ", and only PASS promotes"));
        }
        if (result.requirements().stream().noneMatch(it -> it.status() == RequirementResult.Decision.MET)) {
            return Optional.of(Outcome.refused("no requirement was met, so nothing shows that " + version
                    + " is good enough. Add a requirement that needs no champion, such as a bound on a metric"));
        }
        return Optional.empty();
    }

    /** What the registry, as it is now, has against a move. */
    Optional<Outcome> obstacle() {
        Optional<String> holder = slot.holder();
        if (holder.equals(Optional.of(version.number()))) {
            String replaced = slot.replacedBy(version.number())
                    .filter(it -> !it.equals(OwnMove.NO_VERSION))
                    .orElse(null);
            return Optional.of(new Outcome(
                    true,
                    replaced,
                    "Nothing was moved: the " + slot + " already names version " + version.number() + "."));
        }
        if (!holder.equals(incumbent)) {
            return Optional.of(moved(slot, incumbent, holder));
        }
        if (version.equals(lineup.champion())) {
            return Optional.of(Outcome.refused("the model and the champion are the same version, " + version));
        }
        ModelReference champion = lineup.championReference();
        Pointer pointer = champion == null ? null : champion.pointer();
        if (champion == null || pointer == null) {
            return Optional.empty();
        }
        var championSlot = new Slot(api, champion.model(), pointer);
        Optional<String> compared = Optional.ofNullable(lineup.champion()).map(Version::number);
        Optional<String> now = championSlot.equals(slot) ? holder : championSlot.holder();
        return now.equals(compared) ? Optional.empty() : Optional.of(moved(championSlot, compared, now));
    }

    Outcome rehearse() {
        return new Outcome(false, incumbent.orElse(null), "It would move " + movement() + ".");
    }

    /** The replaced version is recorded first, so that no failure can leave a move without its record. */
    Outcome carryOut() {
        slot.recordReplacement(version.number(), incumbent.orElse(null));
        Optional<String> holder = slot.move(incumbent.orElse(null), version.number());
        return holder.equals(Optional.of(version.number()))
                ? new Outcome(true, incumbent.orElse(null), "Promoted: moved " + movement() + ".")
                : moved(slot, incumbent, holder);
    }

    private String movement() {
        return "the " + slot
                + incumbent.map(number -> " from version " + number).orElse("") + " to version " + version.number()
                + (incumbent.isEmpty() ? ", the first to hold it" : "");
    }

    private static Outcome moved(Slot slot, Optional<String> from, Optional<String> to) {
        return Outcome.refused("the " + slot + " moved from " + Slot.describe(from) + " to " + Slot.describe(to)
                + " during the check. Run the gate again to compare with the new champion");
    }
}

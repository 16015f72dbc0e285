package org.driftgate.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.config.GateConfig;
import org.driftgate.config.GateKeys;
import org.driftgate.ledger.Delivery;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowStore;
import org.driftgate.reading.DataSettings;
import org.driftgate.reading.ObservationReader;
import org.driftgate.reading.Reading;
import org.driftgate.recalibration.CalibrationMap;
import org.driftgate.requirement.Requirement;
import org.driftgate.result.Provenance;
import org.driftgate.settings.Section;
import org.driftgate.source.Evidence;
import org.driftgate.source.EvidenceRequest;
import org.driftgate.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * All that one check read.
 *
 * @param champion the champion's predictions, if a requirement needs them and there is a champion
 * @param map the recalibration that the gate file applies
 */
public record Inputs(
        Delivery model,
        @Nullable Delivery champion,
        @Nullable CalibrationMap map,
        Provenance provenance,
        List<String> notes,
        List<String> warnings) {

    /** Pins the model versions and brings the files to this machine. */
    public static Evidence open(GateConfig config, CheckRequest request) {
        Section root = config.root();
        return Evidence.open(new EvidenceRequest(
                config.data(),
                config.baseDirectory(),
                root.find(GateKeys.MODEL).orElse(null),
                root.find(GateKeys.CHAMPION).orElse(null),
                root.find(GateKeys.PROMOTE_TO).orElse(null),
                config.requirements().stream().anyMatch(Requirement::needsChampion),
                request.mlflow(),
                request.progress()));
    }

    public static Inputs read(GateConfig config, Evidence evidence, Progress progress) {
        CalibrationMap map = config.data()
                .find(GateKeys.RECALIBRATION)
                .map(source -> source.load(location -> evidence.file(location, GateKeys.RECALIBRATION.key())))
                .orElse(null);
        var reader = new ObservationReader(config.data(), config.root().get(GateKeys.SEGMENTS), progress);
        Reading reading = reader.read(evidence.predictions(), evidence.outcomes());
        Layout layout = reading.predictions().layout();
        requireColumns(config, layout);
        List<String> notes = new ArrayList<>(reading.notes());
        if (map != null) {
            notes.add("Probabilities are recalibrated with δ = " + Words.number(map.delta()) + " and γ = "
                    + Words.number(map.gamma()) + " before they are judged.");
        }
        Delivery champion = null;
        if (!evidence.championPredictions().isEmpty()) {
            var championReader = new ObservationReader(config.data(), List.of(), progress);
            Reading theirs = championReader.read(evidence.championPredictions(), evidence.outcomes());
            requireComparable(layout, theirs.predictions().layout());
            champion = delivery(
                    config, championReader, theirs.predictions(), null, evidence.championPredictions(), List.of());
        }
        var provenance = new Provenance(
                evidence.model().orElse(null), evidence.champion().orElse(null), evidence.inputs(), reading.columns());
        return new Inputs(
                delivery(
                        config,
                        reader,
                        reading.predictions(),
                        reading.outcomes(),
                        evidence.predictions(),
                        evidence.outcomes()),
                champion,
                map,
                provenance,
                notes,
                Stream.concat(evidence.warnings().stream(), reading.warnings().stream())
                        .toList());
    }

    /** The rows as the monitors see them: with the gate's recalibration map, if it has one. */
    public Observations judged(Observations raw) {
        return map == null ? raw : new RowStore(raw).withProbabilitiesMapped(map::apply);
    }

    public Layout layout() {
        return model.predictions().layout();
    }

    private static Delivery delivery(
            GateConfig config,
            ObservationReader reader,
            Observations predictions,
            @Nullable Observations outcomes,
            List<SourceFile> files,
            List<SourceFile> outcomeFiles) {
        return new Delivery(
                files.get(0).label(),
                predictions,
                outcomes,
                DataSettings.skipsInvalidRows(config.data()),
                keys -> reader.findIds(
                        Stream.concat(files.stream(), outcomeFiles.stream()).toList(), keys));
    }

    private static void requireColumns(GateConfig config, Layout layout) {
        Section data = config.data();
        if (data.has(GateKeys.RECALIBRATION) && !layout.isClassification()) {
            throw data.error(
                    GateKeys.RECALIBRATION,
                    "needs probabilities, and the data have none. Remove it, or name the column under data.columns.");
        }
        if (data.has(GateKeys.OUTCOME_DELAY) && !layout.hasTimes()) {
            throw data.error(
                    GateKeys.OUTCOME_DELAY,
                    "needs the time of each prediction. Name its column as 'time' under data.columns.");
        }
        config.requirements().forEach(requirement -> requirement.check(layout));
    }

    private static void requireComparable(Layout challenger, Layout champion) {
        if (!challenger.hasIds() || !champion.hasIds()) {
            throw new DriftgateException("A comparison with the champion joins rows on their id, and the "
                    + (challenger.hasIds() ? "champion" : "challenger")
                    + "'s predictions have no id column. Add one, and name it as 'id' under data.columns.");
        }
        if (challenger.isClassification() != champion.isClassification()
                || !challenger.names(Role.PROBABILITIES).equals(champion.names(Role.PROBABILITIES))) {
            throw new DriftgateException(
                    "The champion and the challenger do not predict the same classes or the same kind of value. Log both models' predictions with the same columns.");
        }
    }
}

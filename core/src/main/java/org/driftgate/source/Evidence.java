package org.driftgate.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.FileErrors;
import org.driftgate.base.Words;
import org.driftgate.mlflow.rest.ModelReference;
import org.driftgate.mlflow.rest.Run;
import org.driftgate.mlflow.rest.Version;
import org.driftgate.result.ModelVersion;
import org.driftgate.result.Provenance;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;

/** The tables of one check as files on this machine, and the versions that they speak for. Closing removes downloads. */
public final class Evidence implements AutoCloseable {
    private static final Location USUAL_FILE = new Location(new Location.RunOfTestedModel(), "", null);

    private final EvidenceRequest request;
    private final MlflowSession session;
    private final Lineup lineup;
    private final Fetcher fetcher;
    private final List<Provenance.Input> inputs = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private List<SourceFile> predictions = List.of();
    private List<SourceFile> outcomes = List.of();
    private List<SourceFile> championPredictions = List.of();
    private Optional<ModelVersion> model = Optional.empty();
    private Optional<ModelVersion> champion = Optional.empty();

    private Evidence(EvidenceRequest request) {
        this.request = request;
        session = new MlflowSession(request.connection(), request.progress());
        lineup = Lineup.pin(request, session);
        fetcher = new Fetcher(session, lineup.model(), request.promoteTo() != null);
    }

    /** Pins the versions and fetches the tables. Where all is local, MLflow is not touched. */
    public static Evidence open(EvidenceRequest request) {
        var evidence = new Evidence(request);
        try {
            evidence.load();
            return evidence;
        } catch (RuntimeException e) {
            evidence.close();
            throw e;
        }
    }

    /** At least one file. */
    public List<SourceFile> predictions() {
        return predictions;
    }

    public List<SourceFile> outcomes() {
        return outcomes;
    }

    /** Empty where there is no champion yet, or its data was not asked for. */
    public List<SourceFile> championPredictions() {
        return championPredictions;
    }

    public Optional<ModelVersion> model() {
        return model;
    }

    public Optional<ModelVersion> champion() {
        return champion;
    }

    public List<Provenance.Input> inputs() {
        return List.copyOf(inputs);
    }

    /** Sentences on runs that were left out. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** One further file at a location, such as a recalibration map. The key names the setting in errors. */
    public SourceFile file(String location, String key) {
        Function<String, DriftgateException> error =
                problem -> new DriftgateException(Words.quote(key) + " " + problem);
        List<SourceFile> files = fetch(Location.parse(location, error), key).files();
        if (files.size() > 1) {
            throw error.apply("matches " + Words.count(files.size(), "file") + ". Name one.");
        }
        return files.get(0);
    }

    public Lineup lineup() {
        return lineup;
    }

    public MlflowSession session() {
        return session;
    }

    @Override
    public void close() {
        fetcher.close();
    }

    private void load() {
        Section data = request.data();
        Version tested = lineup.model();
        model = Optional.ofNullable(tested).map(session::describe);
        champion = Optional.ofNullable(lineup.champion()).map(session::describe);
        List<Location> locations = tested != null && !data.has(Locations.PREDICTIONS)
                ? List.of(USUAL_FILE)
                : data.get(Locations.PREDICTIONS);
        predictions = read(Locations.PREDICTIONS, locations);
        if (data.has(Locations.OUTCOMES)) {
            outcomes = read(Locations.OUTCOMES, data.get(Locations.OUTCOMES));
        }
        if (request.needsChampionData()) {
            championPredictions = data.has(Locations.CHAMPION) ? namedChampionData() : impliedChampionData(locations);
            requireTwoSides();
        }
    }

    /** A model is never worse than itself, so that comparison would promote anything. */
    private void requireTwoSides() {
        if (champion.isPresent() && champion.equals(model)) {
            return;
        }
        Set<Path> ours = predictions.stream().map(Evidence::identity).collect(Collectors.toSet());
        for (SourceFile theirs : championPredictions) {
            if (ours.contains(identity(theirs))) {
                throw request.data()
                        .error(
                                Locations.CHAMPION,
                                "gives " + Words.quote(theirs.label()) + " for both the model and the champion, so"
                                        + " the model would be compared with itself. Name the champion's own predictions as 'champion' under 'data'.");
            }
        }
    }

    /** Follows links: one named {@code champion.csv} or {@code latest} may lead to the model's own file. */
    private static Path identity(SourceFile file) {
        try {
            return file.path().toRealPath();
        } catch (IOException e) {
            throw FileErrors.cannot("read the predictions", file.path(), e);
        }
    }

    /** Before there is a champion its data may be missing; whatever is there all the same is compared with. */
    private List<SourceFile> namedChampionData() {
        List<Location> locations = request.data().get(Locations.CHAMPION);
        if (lineup.isFirstModel()
                && locations.stream().anyMatch(location -> location.reference().isPresent())) {
            return List.of();
        }
        try {
            return read(Locations.CHAMPION, locations);
        } catch (DriftgateException e) {
            boolean missing = e instanceof Fetcher.NothingThere
                    || locations.stream().allMatch(it -> it.origin() instanceof Location.Disk);
            if (!lineup.isFirstModel() || !missing) {
                throw e;
            }
            warnings.add("There is no champion yet, and its predictions were not read. " + e.getMessage());
            return List.of();
        }
    }

    private List<SourceFile> impliedChampionData(List<Location> locations) {
        ModelReference reference = lineup.championReference();
        if (reference == null) {
            throw new DriftgateException(
                    "A requirement compares with the champion, but none is named. Set 'promoteTo', or"
                            + " 'champion' like models:/churn@champion, or give its predictions as 'champion' under 'data'.");
        }
        if (lineup.isFirstModel()) {
            return List.of();
        }
        if (!locations.stream()
                .allMatch(it -> it.origin() instanceof Location.RunOfTestedModel
                        || it.reference().isPresent())) {
            throw request.data()
                    .error("needs the key 'champion', with the location of the champion's predictions. They are"
                            + " found without it only when the model's are at model:/<path>.");
        }
        var origin = new Location.RunOfVersion(reference);
        return read(
                Locations.CHAMPION,
                locations.stream()
                        .map(it -> new Location(origin, it.path(), it.metric()))
                        .toList());
    }

    private List<SourceFile> read(Setting<List<Location>> setting, List<Location> locations) {
        if (locations.isEmpty()) {
            throw request.data().error(setting, "is an empty list. Name at least one location.");
        }
        List<Fetcher.Fetched> fetched = locations.stream()
                .map(location -> fetch(location, setting.key()))
                .toList();
        List<Run> runs = fetched.stream().flatMap(it -> it.runs().stream()).toList();
        if (setting.equals(Locations.PREDICTIONS)) {
            new Ownership(lineup, session).checkModel(runs);
        } else if (setting.equals(Locations.CHAMPION)) {
            new Ownership(lineup, session).checkChampion(runs);
        }
        fetched.forEach(it -> {
            inputs.addAll(it.inputs());
            warnings.addAll(it.warnings());
        });
        return fetched.stream().flatMap(it -> it.files().stream()).distinct().toList();
    }

    private Fetcher.Fetched fetch(Location location, String role) {
        if (location.origin() instanceof Location.Disk) {
            var input = new Provenance.Input(role, Words.oneLine(location.path()), null);
            return new Fetcher.Fetched(
                    LocalFiles.find(location.path(), request.baseDirectory()), List.of(), List.of(input), List.of());
        }
        return fetcher.fetch(location, role);
    }
}

package org.driftgate.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.mlflow.rest.MlflowApi;
import org.driftgate.mlflow.rest.RegisteredModel;
import org.driftgate.mlflow.rest.Registry;
import org.driftgate.promotion.OwnMove;
import org.jspecify.annotations.Nullable;

/**
 * Compares a registered model with a snapshot that the caller keeps. Webhooks and polling both go through it, so a
 * change gives one event however it is noticed, provided that the caller makes one call at a time for each snapshot and
 * stores the new one. Driftgate's own promotions and rollbacks give no event.
 */
public final class RegistryPoller {
    /**
     * What one look found.
     *
     * @param events new versions, oldest first, and then alias moves
     * @param snapshot a short JSON text to pass to the next call
     */
    public record Changes(List<RegistryEvent> events, String snapshot) {}

    private final Registry registry;

    public RegistryPoller(MlflowConnection connection) {
        registry = new MlflowApi(connection.settings()).registry();
    }

    /** What changed since the snapshot. Without a usable one, nothing has. The model need not exist yet. */
    public Changes poll(String model, @Nullable String snapshot) {
        return compare(model, snapshot, UnaryOperator.identity());
    }

    /**
     * As {@link #poll}, prompted by a webhook. The registry decides, so a repeated, overtaken or test delivery gives no
     * event. Without a usable snapshot, the delivered event counts if the registry shows it.
     */
    public Changes confirm(RegistryEvent delivered, @Nullable String snapshot) {
        return compare(delivered.model(), snapshot, now -> now.before(delivered));
    }

    private Changes compare(String model, @Nullable String snapshot, UnaryOperator<RegistrySnapshot> assumed) {
        Optional<RegistrySnapshot> stored = RegistrySnapshot.parse(snapshot, model);
        Optional<RegisteredModel> found = registry.find(model);
        if (found.isEmpty()) {
            // A model that is only out of sight for a while must not come back as all new.
            return new Changes(
                    List.of(), stored.orElse(RegistrySnapshot.absent(model)).toJson());
        }
        RegisteredModel state = found.get();
        RegistrySnapshot now = RegistrySnapshot.of(state);
        RegistrySnapshot before = stored.map(it -> it.created() == now.created() ? it : RegistrySnapshot.absent(model))
                .orElseGet(() -> assumed.apply(now));
        List<RegistryEvent> events = new ArrayList<>(newVersions(model, before.newest(), now.newest()));
        now.aliases().forEach((alias, version) -> {
            if (!version.equals(before.aliases().get(alias)) && !isOwnMove(state, alias, version, before)) {
                events.add(RegistryEvent.aliasMoved(model, alias, version));
            }
        });
        return new Changes(List.copyOf(events), (stored.isPresent() ? now.after(before) : now).toJson());
    }

    private List<RegistryEvent> newVersions(String model, long seen, long newest) {
        if (newest <= seen) {
            return List.of();
        }
        return registry.versions(model).stream()
                .filter(version ->
                        Long.parseLong(version.number()) > seen && Long.parseLong(version.number()) <= newest)
                .map(version -> RegistryEvent.newVersion(model, version.number()))
                .toList();
    }

    /** A note excuses one move only, so a person who later returns the alias to that version is noticed. */
    private static boolean isOwnMove(RegisteredModel state, String alias, String version, RegistrySnapshot before) {
        return OwnMove.latest(state, alias)
                .filter(move -> move.to().equals(version)
                        && !move.id().equals(before.spentMoves().get(alias)))
                .isPresent();
    }
}

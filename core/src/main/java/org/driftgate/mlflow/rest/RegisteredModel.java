package org.driftgate.mlflow.rest;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A registered model at one moment.
 *
 * @param created tells it from an earlier model of the same name
 * @param holders the version that each alias names, and the newest version in each stage
 * @param newest the highest version number, or 0
 */
public record RegisteredModel(
        String name, long created, Map<Pointer, String> holders, long newest, Map<String, String> tags) {
    public Optional<String> holder(Pointer pointer) {
        return Optional.ofNullable(holders.get(pointer));
    }

    /** By name. */
    public Map<String, String> aliases() {
        Map<String, String> aliases = new TreeMap<>();
        holders.forEach((pointer, version) -> {
            if (!pointer.isStage()) {
                aliases.put(pointer.name(), version);
            }
        });
        return aliases;
    }
}

package org.driftgate.watch;

import org.driftgate.base.Words;
import org.driftgate.mlflow.rest.ModelReference;
import org.jspecify.annotations.Nullable;

/**
 * A change in the registry.
 *
 * @param alias the alias that now names the version; null for a new version
 */
public record RegistryEvent(
        Type type, String model, String version, @Nullable String alias) {
    public enum Type {
        NEW_VERSION,
        ALIAS_MOVED
    }

    public static RegistryEvent newVersion(String model, String version) {
        return new RegistryEvent(Type.NEW_VERSION, model, version, null);
    }

    public static RegistryEvent aliasMoved(String model, String alias, String version) {
        return new RegistryEvent(Type.ALIAS_MOVED, model, version, alias);
    }

    /** Like {@code models:/churn/7}, which stays the same version however the aliases move. */
    public String modelUri() {
        return ModelReference.SCHEME + model + "/" + version;
    }

    /** For a build's cause, like "The alias 'challenger' of 'churn' moved to version 7". */
    public String describe() {
        return alias == null
                ? "Version " + version + " of " + Words.quote(model) + " was registered"
                : "The alias " + Words.quote(alias) + " of " + Words.quote(model) + " moved to version " + version;
    }
}

package org.driftgate.mlflow.rest;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * Like {@code models:/churn@champion}, {@code models:/churn/7}, {@code models:/churn/Production} or
 * {@code models:/churn/latest}. With neither a pointer nor a number, it is the latest version.
 *
 * @param path what follows the version in a location, or empty text
 */
public record ModelReference(
        String model, @Nullable Pointer pointer, @Nullable String number, String path) {
    public static final String SCHEME = "models:/";

    private static final Pattern ALIAS = Pattern.compile("([^/]+)@([\\w-]+)(?:/(.*))?");
    private static final Pattern VERSION = Pattern.compile("([^/]+)/([^/]+)(?:/(.*))?");

    /** A reference with no path. */
    public static ModelReference parse(String text) {
        return withPath(text)
                .filter(reference -> reference.path.isEmpty())
                .orElseThrow(() -> new DriftgateException(Words.quote(text)
                        + " does not name a registered model version. Write it like models:/churn@challenger,"
                        + " models:/churn/7, models:/churn/Staging or models:/churn/latest."));
    }

    /** Empty if the text has none of the forms. */
    public static Optional<ModelReference> withPath(String text) {
        if (!text.startsWith(SCHEME)) {
            return Optional.empty();
        }
        String rest = text.substring(SCHEME.length());
        Matcher alias = ALIAS.matcher(rest);
        if (alias.matches()) {
            Pointer pointer = alias.group(2).equalsIgnoreCase("latest") ? null : Pointer.alias(alias.group(2));
            return Optional.of(
                    new ModelReference(alias.group(1), pointer, null, Objects.requireNonNullElse(alias.group(3), "")));
        }
        Matcher version = VERSION.matcher(rest);
        if (!version.matches()) {
            return Optional.empty();
        }
        String model = version.group(1);
        String selector = version.group(2);
        String path = Objects.requireNonNullElse(version.group(3), "");
        if (selector.matches("\\d{1,9}")) {
            return Optional.of(new ModelReference(model, null, Integer.toString(Integer.parseInt(selector)), path));
        }
        if (selector.equalsIgnoreCase("latest")) {
            return Optional.of(new ModelReference(model, null, null, path));
        }
        return Pointer.stage(selector).map(stage -> new ModelReference(model, stage, null, path));
    }

    /** The version's number in this state of the registry; empty if nothing holds the alias or stage. */
    public Optional<String> resolve(RegisteredModel state) {
        if (pointer != null) {
            return state.holder(pointer);
        }
        return number != null
                ? Optional.of(number)
                : Optional.of(state.newest()).filter(it -> it > 0).map(String::valueOf);
    }
}

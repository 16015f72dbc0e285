package org.driftgate.promotion;

import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.mlflow.rest.Pointer;
import org.driftgate.mlflow.rest.RegisteredModel;
import org.jspecify.annotations.Nullable;

/**
 * A note, kept as a tag of the registered model, that Driftgate is about to move an alias. It is written before the
 * move, so whoever sees the move can see the note.
 *
 * @param from the version that held the alias, or {@code none}
 * @param id tells this move from an earlier one between the same versions
 */
public record OwnMove(String from, String to, String id) {
    static final String NO_VERSION = "none";
    /** Overwrites the note of a move that failed. Deleting a tag would need a higher permission. */
    static final String WITHDRAWN = "withdrawn";

    private static final Pattern TEXT = Pattern.compile("(\\w+) to (\\w+), ([\\w-]+)");

    static OwnMove between(@Nullable String from, String to) {
        return new OwnMove(
                Objects.requireNonNullElse(from, NO_VERSION),
                to,
                UUID.randomUUID().toString());
    }

    /** Driftgate's latest move of this alias. */
    public static Optional<OwnMove> latest(RegisteredModel model, String alias) {
        Matcher match = TEXT.matcher(model.tags().getOrDefault(tagKey(Pointer.alias(alias)), ""));
        return match.matches()
                ? Optional.of(new OwnMove(match.group(1), match.group(2), match.group(3)))
                : Optional.empty();
    }

    /** Whether the alias, now held by this version, has yet to move. */
    public boolean isPending(@Nullable String holder) {
        return from.equals(Objects.requireNonNullElse(holder, NO_VERSION));
    }

    static String tagKey(Pointer pointer) {
        return "driftgate.moved." + pointer.tagSuffix();
    }

    String tagValue() {
        return from + " to " + to + ", " + id;
    }
}

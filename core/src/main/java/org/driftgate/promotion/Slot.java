package org.driftgate.promotion;

import java.util.Objects;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.rest.MlflowApi;
import org.driftgate.mlflow.rest.Pointer;
import org.driftgate.mlflow.transport.ServerException;
import org.jspecify.annotations.Nullable;

/** An alias or stage of one model, as it is in the registry now. */
record Slot(MlflowApi api, String model, Pointer pointer) {

    Optional<String> holder() {
        return api.registry().model(model).holder(pointer);
    }

    /** The version that this one replaced when it was last promoted, or {@link OwnMove#NO_VERSION}. */
    Optional<String> replacedBy(String version) {
        return Optional.ofNullable(api.registry().version(model, version).tags().get(replacedKey()));
    }

    void recordReplacement(String version, @Nullable String replaced) {
        api.registry()
                .tagVersion(model, version, replacedKey(), Objects.requireNonNullElse(replaced, OwnMove.NO_VERSION));
    }

    /**
     * Moves it, unless it is no longer at {@code from}, and returns the holder afterwards. MLflow has no
     * compare-and-set, so it is read just before and after each attempt.
     */
    Optional<String> move(@Nullable String from, String to) {
        Optional<String> expected = Optional.ofNullable(from);
        api.registry()
                .tagModel(
                        model,
                        OwnMove.tagKey(pointer),
                        OwnMove.between(from, to).tagValue());
        try {
            return api.transport().retrying(() -> attempt(expected, to));
        } catch (DriftgateException failure) {
            Optional<String> holder = holderAfter(failure);
            if (!holder.equals(expected)) {
                return holder;
            }
            withdrawNote(failure);
            throw new DriftgateException(
                    failure.getMessage() + " The " + pointer + " still names " + describe(holder) + ".", failure);
        }
    }

    /** Like {@code version 7}. */
    static String describe(Optional<String> holder) {
        return holder.map(number -> "version " + Words.oneLine(number)).orElse("no version");
    }

    private Optional<String> attempt(Optional<String> expected, String to) {
        Optional<String> before = holder();
        if (!before.equals(expected)) {
            return before;
        }
        api.registry().pointOnce(model, pointer, to);
        Optional<String> after = holder();
        if (after.equals(expected)) {
            throw ServerException.passing("MLflow accepted the move of the " + this
                    + ", but does not show it. Check for a cache or gateway before it.");
        }
        return after;
    }

    private Optional<String> holderAfter(DriftgateException failure) {
        try {
            return holder();
        } catch (DriftgateException e) {
            throw new DriftgateException(
                    failure.getMessage() + " It is not known whether the " + this
                            + " has moved: look in MLflow. Repeating a promotion is harmless.",
                    failure);
        }
    }

    /** Otherwise the same move, made by hand after this failure, would be taken for Driftgate's. */
    private void withdrawNote(DriftgateException failure) {
        try {
            api.registry().tagModel(model, OwnMove.tagKey(pointer), OwnMove.WITHDRAWN);
        } catch (DriftgateException e) {
            failure.addSuppressed(e);
        }
    }

    private String replacedKey() {
        return "driftgate.replaced." + pointer.tagSuffix();
    }

    /** Like {@code alias 'champion' of 'churn'}. */
    @Override
    public String toString() {
        return pointer + " of " + Words.quote(model);
    }
}

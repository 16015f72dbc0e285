package org.driftgate.promotion;

import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.mlflow.rest.MlflowApi;
import org.driftgate.mlflow.rest.ModelReference;
import org.driftgate.mlflow.rest.Pointer;
import org.driftgate.mlflow.transport.ServerException;

/** Undoes the promotion that gave an alias or stage to its present holder. Each call goes one promotion further back. */
public final class Rollback {
    private Rollback() {}

    /**
     * Moves it back, and returns a sentence that says so.
     *
     * @param reference like {@code models:/churn@champion} or {@code models:/churn/Production}
     */
    public static String run(MlflowConnection connection, String reference, boolean dryRun) {
        ModelReference parsed = ModelReference.parse(reference);
        Pointer pointer = parsed.pointer();
        if (pointer == null) {
            throw new DriftgateException(
                    Words.quote(reference) + " names a version, but a rollback moves an alias or a stage."
                            + " Write it like models:/churn@champion or models:/churn/Production.");
        }
        var slot = new Slot(new MlflowApi(connection.settings()), parsed.model(), pointer);
        String problem = "Cannot roll back the " + slot + ": ";
        String current = slot.holder()
                .orElseThrow(() -> new DriftgateException(problem + "it names no version. Check its spelling."));
        String previous = previous(slot, current, problem);
        String movement = "the " + slot + " from version " + current + " back to version " + previous + ".";
        if (dryRun) {
            return "Dry run: nothing was written. It would move " + movement;
        }
        Optional<String> holder = slot.move(current, previous);
        if (!holder.equals(Optional.of(previous))) {
            throw new DriftgateException(problem + "someone else has just moved it to " + Slot.describe(holder)
                    + ". Look at it in MLflow first.");
        }
        return "Moved " + movement;
    }

    private static String previous(Slot slot, String current, String problem) {
        String previous = slot.replacedBy(current).orElse("");
        if (previous.equals(OwnMove.NO_VERSION)) {
            throw new DriftgateException(
                    problem + "version " + current + " was the first to hold it, so there is none to go back to."
                            + " To have no version hold it, remove it in MLflow.");
        }
        if (!previous.matches("\\d+") || previous.equals(current)) {
            throw new DriftgateException(problem + "Driftgate did not promote version " + current
                    + " to it, so nothing records which version it replaced. Move it in MLflow.");
        }
        try {
            return slot.api().registry().version(slot.model(), previous).number();
        } catch (ServerException e) {
            throw e.isNotFound()
                    ? new DriftgateException(
                            problem + "version " + previous + ", which held it before, has been deleted."
                                    + " Move it to another version in MLflow.",
                            e)
                    : e;
        }
    }
}

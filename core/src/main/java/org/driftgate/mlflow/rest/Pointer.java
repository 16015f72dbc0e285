package org.driftgate.mlflow.rest;

import java.util.List;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;

/** An alias or a stage: a name that points at one version of a model, and can be moved. */
public record Pointer(String name, boolean isStage) {
    private static final String STAGE_PREFIX = "stage:";
    private static final List<String> STAGES = List.of("Production", "Staging", "Archived", "None");
    private static final List<String> LIVE_STAGES = STAGES.subList(0, 2);

    public static Pointer alias(String name) {
        return new Pointer(name, false);
    }

    /** The stage of this name, in any case. */
    public static Optional<Pointer> stage(String name) {
        return STAGES.stream().filter(name::equalsIgnoreCase).findFirst().map(stage -> new Pointer(stage, true));
    }

    /** What to promote to: {@code champion} or {@code @champion} for an alias, {@code stage:Production} for a stage. */
    public static Pointer target(String text) {
        String problem = "Cannot promote to " + Words.quote(text) + ": ";
        if (text.startsWith(STAGE_PREFIX)) {
            return stage(text.substring(STAGE_PREFIX.length()).strip())
                    .filter(stage -> LIVE_STAGES.contains(stage.name))
                    .orElseThrow(() -> new DriftgateException(
                            problem + "the stages to promote to are stage:Staging and stage:Production."));
        }
        if (LIVE_STAGES.contains(text)) {
            throw new DriftgateException(problem + "it could be a stage or an alias. Write stage:" + text
                    + " for the stage, or @" + text + " for the alias.");
        }
        String alias = text.replaceFirst("^@", "");
        if (!alias.matches("[\\w-]{1,200}") || alias.matches("(?i)latest|v\\d+")) {
            throw new DriftgateException(
                    problem + "write an alias like champion, or a stage like stage:Production. An alias has"
                            + " letters, digits, '_' and '-', and MLflow reserves 'latest' and names like 'v7'.");
        }
        return alias(alias);
    }

    /** Like {@code champion} or {@code stage:Production}. */
    public String spelling() {
        return isStage ? STAGE_PREFIX + name : name;
    }

    /** The end of a tag's key, like {@code alias.champion}. */
    public String tagSuffix() {
        return (isStage ? "stage." : "alias.") + name;
    }

    /** Like {@code alias 'champion'}. */
    @Override
    public String toString() {
        return (isStage ? "stage " : "alias ") + Words.quote(name);
    }
}

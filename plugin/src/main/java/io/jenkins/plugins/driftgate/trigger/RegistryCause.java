package io.jenkins.plugins.driftgate.trigger;

import hudson.EnvVars;
import hudson.model.Action;
import hudson.model.Cause;
import hudson.model.EnvironmentContributingAction;
import hudson.model.InvisibleAction;
import hudson.model.Queue;
import hudson.model.Run;
import java.util.List;
import org.driftgate.watch.RegistryEvent;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.export.Exported;

/** A change in the MLflow registry that started a build. */
public final class RegistryCause extends Cause {
    private final String model;
    private final String version;
    private final @Nullable String alias;

    RegistryCause(RegistryEvent event) {
        model = event.model();
        version = event.version();
        alias = event.alias();
    }

    @Exported(visibility = 3)
    public String getModel() {
        return model;
    }

    @Exported(visibility = 3)
    public String getVersion() {
        return version;
    }

    @Exported(visibility = 3)
    public @Nullable String getAlias() {
        return alias;
    }

    @Override
    public String getShortDescription() {
        return event().describe() + " in MLflow";
    }

    private RegistryEvent event() {
        return alias == null
                ? RegistryEvent.newVersion(model, version)
                : RegistryEvent.aliasMoved(model, alias, version);
    }

    /** Gives the build its variables, and keeps the queue from merging the builds of two versions into one. */
    public static final class Variables extends InvisibleAction
            implements EnvironmentContributingAction, Queue.QueueAction {
        private final RegistryCause cause;

        Variables(RegistryCause cause) {
            this.cause = cause;
        }

        @Override
        public void buildEnvironment(Run<?, ?> run, EnvVars environment) {
            environment.put("DRIFTGATE_MODEL", cause.event().modelUri());
            environment.put("DRIFTGATE_MODEL_NAME", cause.model);
            environment.put("DRIFTGATE_MODEL_VERSION", cause.version);
            environment.putIfNotNull("DRIFTGATE_MODEL_ALIAS", cause.alias);
        }

        @Override
        public boolean shouldSchedule(List<Action> others) {
            return true;
        }
    }
}

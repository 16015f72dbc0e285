package io.jenkins.plugins.driftgate.view;

import hudson.Extension;
import hudson.Util;
import hudson.model.Action;
import hudson.model.Failure;
import hudson.model.Job;
import io.jenkins.plugins.driftgate.state.JobFiles;
import io.jenkins.plugins.driftgate.state.StoredGate;
import io.jenkins.plugins.driftgate.trigger.RegistryWatch;
import java.nio.file.Files;
import java.util.List;
import jenkins.model.Jenkins;
import jenkins.model.TransientActionFactory;
import org.driftgate.base.DriftgateException;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.HttpResponse;
import org.kohsuke.stapler.HttpResponses;
import org.kohsuke.stapler.QueryParameter;
import org.kohsuke.stapler.verb.POST;

/** A job's trends, alarms and acknowledgements. It needs no build, so it outlasts discarded ones. */
public final class GateJobAction implements Action {
    private final Job<?, ?> job;

    private GateJobAction(Job<?, ?> job) {
        this.job = job;
    }

    @Override
    public String getIconFileName() {
        return GateBuildAction.ICON;
    }

    @Override
    public String getDisplayName() {
        return "Driftgate";
    }

    @Override
    public String getUrlName() {
        return "driftgate";
    }

    public Job<?, ?> getJob() {
        return job;
    }

    public List<GateOverview> gates() {
        return GateOverview.of(job);
    }

    public RegistryWatch.@Nullable Look lastLook() {
        return RegistryWatch.lastLook(job).orElse(null);
    }

    public boolean mayAcknowledge() {
        return job.hasPermission(StoredGate.ACKNOWLEDGE);
    }

    @POST
    public HttpResponse doAcknowledge(@QueryParameter String gate, @QueryParameter String reason) {
        job.checkPermission(StoredGate.ACKNOWLEDGE);
        try {
            new StoredGate(job, Util.fixNull(gate))
                    .acknowledge(Jenkins.getAuthentication2().getName(), Util.fixNull(reason));
        } catch (DriftgateException e) {
            throw (Failure) new Failure(e.getMessage()).initCause(e);
        }
        return HttpResponses.redirectToDot();
    }

    @Extension
    @SuppressWarnings("rawtypes") // A class literal cannot have type arguments.
    public static final class Factory extends TransientActionFactory<Job> {
        @Override
        public Class<Job> type() {
            return Job.class;
        }

        @Override
        public Class<GateJobAction> actionType() {
            return GateJobAction.class;
        }

        @Override
        public List<GateJobAction> createFor(Job job) {
            return Files.isDirectory(JobFiles.folder(job)) ? List.of(new GateJobAction(job)) : List.of();
        }
    }
}

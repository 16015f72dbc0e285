package io.jenkins.plugins.driftgate.trigger;

import hudson.Util;
import hudson.model.CauseAction;
import hudson.model.Job;
import hudson.security.ACL;
import hudson.security.ACLContext;
import hudson.util.DaemonThreadFactory;
import hudson.util.NamingThreadFactory;
import io.jenkins.plugins.driftgate.server.MlflowServer;
import io.jenkins.plugins.driftgate.server.MlflowServers;
import io.jenkins.plugins.driftgate.state.JobFiles;
import io.jenkins.plugins.driftgate.state.PathLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import jenkins.model.ParameterizedJobMixIn;
import org.driftgate.base.DriftgateException;
import org.driftgate.report.text.Phrases;
import org.driftgate.state.GateFolder;
import org.driftgate.watch.RegistryEvent;
import org.driftgate.watch.RegistryPoller;
import org.jspecify.annotations.Nullable;

/**
 * One job's view of the registry. Polls and webhooks both compare the registry with a snapshot that is kept with the
 * job, so that a change starts one build however often it is noticed.
 */
public final class RegistryWatch {
    private static final Logger LOG = Logger.getLogger(RegistryWatch.class.getName());
    private static final String LAST_LOOK = "last-look";
    private static final int THREADS = 4;

    /** Neither Jenkins' cron thread nor a request may wait for a slow server. */
    private static final ThreadPoolExecutor LOOKS = new ThreadPoolExecutor(
            THREADS,
            THREADS,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            new NamingThreadFactory(new DaemonThreadFactory(), "Driftgate registry"));

    /** The looks that have not begun. An equal one would see nothing more. */
    private static final Set<String> WAITING = ConcurrentHashMap.newKeySet();

    static {
        LOOKS.allowCoreThreadTimeOut(true);
    }

    /** How the trigger's latest look went; {@code problem} is empty if it went well. */
    public record Look(String model, String time, String problem) {}

    private final Job<?, ?> job;
    private final RegistryTrigger trigger;

    RegistryWatch(Job<?, ?> job, RegistryTrigger trigger) {
        this.job = job;
        this.trigger = trigger;
    }

    public static Optional<Look> lastLook(Job<?, ?> job) {
        return RegistryTrigger.of(job)
                .flatMap(trigger -> JobFiles.read(folder(job).resolve(LAST_LOOK))
                        .map(text -> text.split("\n", 2))
                        .filter(lines -> lines.length == 2)
                        .map(lines -> new Look(trigger.getModel(), lines[0], lines[1])));
    }

    private static Path folder(Job<?, ?> job) {
        return JobFiles.folder(job).resolve("trigger");
    }

    /** Takes the first snapshot at once, so that changes before the first poll are not missed. */
    void begin() {
        Optional<MlflowServer> server = MlflowServers.get().named(trigger.getServer());
        if (server.isEmpty() || !Files.exists(folder(job).resolve(snapshotName(server.get())))) {
            lookSoon(null);
        }
    }

    /** {@code delivered} is the event of a webhook, or null for a poll. */
    void lookSoon(@Nullable RegistryEvent delivered) {
        String key = String.join(
                "\n", job.getFullName(), trigger.getModel(), trigger.getServer(), String.valueOf(delivered));
        if (WAITING.add(key)) {
            LOOKS.execute(() -> {
                try (ACLContext system = ACL.as2(ACL.SYSTEM2);
                        PathLock lock = PathLock.acquire(folder(job), () -> {})) {
                    WAITING.remove(key);
                    look(delivered);
                } catch (InterruptedException e) {
                    WAITING.remove(key);
                    Thread.currentThread().interrupt();
                } catch (RuntimeException e) {
                    LOG.log(Level.WARNING, e, () -> "The MLflow trigger of " + job.getFullName() + " failed");
                }
            });
        }
    }

    private void look(@Nullable RegistryEvent delivered) {
        String problem = "";
        try {
            MlflowServer server = MlflowServers.get().require(trigger.getServer());
            var poller = new RegistryPoller(server.connection(job, trigger.getCredentialsId()));
            String name = snapshotName(server);
            String snapshot = JobFiles.read(folder(job).resolve(name)).orElse(null);
            RegistryPoller.Changes changes =
                    delivered == null ? poller.poll(trigger.getModel(), snapshot) : poller.confirm(delivered, snapshot);
            // Stored first: if that fails, every later look would start the same builds again.
            store(name, changes.snapshot());
            changes.events().stream().filter(trigger::wants).forEach(this::schedule);
        } catch (DriftgateException e) {
            problem = String.valueOf(e.getMessage());
            LOG.warning("The MLflow trigger of " + job.getFullName() + " cannot read the registry. " + problem);
        }
        store(LAST_LOOK, Phrases.time(Instant.now().truncatedTo(ChronoUnit.SECONDS)) + "\n" + problem);
    }

    /** A job that was deleted meanwhile must not get its folder back. */
    private void store(String name, String text) {
        if (job.getRootDir().isDirectory()) {
            JobFiles.write(folder(job), name, text);
        }
    }

    private void schedule(RegistryEvent event) {
        var cause = new RegistryCause(event);
        ParameterizedJobMixIn.scheduleBuild2(job, 0, new CauseAction(cause), new RegistryCause.Variables(cause));
    }

    /** Against another registry's snapshot, every version would look new. */
    private String snapshotName(MlflowServer server) {
        return GateFolder.fileName(
                        trigger.getModel() + " " + server.getUrl() + " " + Util.fixNull(server.getWorkspace()))
                + ".json";
    }
}

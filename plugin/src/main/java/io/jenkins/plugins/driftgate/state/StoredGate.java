package io.jenkins.plugins.driftgate.state;

import hudson.FilePath;
import hudson.init.InitMilestone;
import hudson.init.Initializer;
import hudson.model.Item;
import hudson.model.Job;
import hudson.model.User;
import hudson.security.Permission;
import hudson.security.PermissionScope;
import io.jenkins.plugins.driftgate.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jenkins.model.Jenkins;
import org.driftgate.GateState;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.result.Acknowledgement;
import org.driftgate.state.GateFolder;
import org.springframework.security.core.AuthenticationException;

/** One gate's state in its job's folder on the controller, laid out as the command's {@code --state} is. */
public final class StoredGate {
    public static final Permission ACKNOWLEDGE = new Permission(
            Item.PERMISSIONS, "AcknowledgeAlarm", Messages._acknowledgeAlarm(), Item.CONFIGURE, PermissionScope.ITEM);

    /** A folder's name is a digest where the gate's is not safe, so the gate's stands in this file. */
    private static final String NAME_FILE = "name";

    private final Path directory;
    private final String name;

    public StoredGate(Job<?, ?> job, String name) {
        this.directory = directory(job);
        this.name = name;
    }

    /** The permission must exist before an authorization strategy that grants it is read. */
    @Initializer(after = InitMilestone.PLUGINS_STARTED, before = InitMilestone.EXTENSIONS_AUGMENTED)
    public static void registerPermission() {
        ACKNOWLEDGE.setEnabled(true);
    }

    /** Whether the user of this id has the permission; not if the security realm no longer knows them. */
    public static boolean mayAcknowledge(Job<?, ?> job, String userId) {
        User user = User.getById(userId, false);
        try {
            return job.hasPermission2(user == null ? Jenkins.ANONYMOUS2 : user.impersonate2(), ACKNOWLEDGE);
        } catch (AuthenticationException e) {
            return false;
        }
    }

    /** The gates of this job that have a chart. */
    public static List<StoredGate> all(Job<?, ?> job) {
        return JobFiles.list(directory(job)).stream()
                .filter(folder -> Files.exists(folder.resolve(LentState.CURRENT)))
                .flatMap(folder -> JobFiles.read(folder.resolve(NAME_FILE)).stream())
                .map(name -> new StoredGate(job, name))
                .toList();
    }

    private static Path directory(Job<?, ?> job) {
        return JobFiles.folder(job).resolve("state");
    }

    public String name() {
        return name;
    }

    public List<String> alarms() {
        return GateState.of(directory, name).alarms();
    }

    public List<Acknowledgement> acknowledgements() {
        return GateState.of(directory, name).acknowledgements();
    }

    /** Refuses while a build has the state, which would overwrite the acknowledgement. */
    public Acknowledgement acknowledge(String by, String reason) {
        PathLock lock = PathLock.tryAcquire(folder())
                .orElseThrow(() -> new DriftgateException("A build is checking " + Words.quote(name)
                        + " now. Look at its result, then acknowledge again."));
        try (lock) {
            return GateState.of(directory, name).acknowledge(by, reason);
        }
    }

    /** Waits until no other build has this state, then copies it into a new folder beside the workspace. */
    public LentState lendTo(FilePath workspace, Progress log) throws IOException, InterruptedException {
        PathLock lock = PathLock.acquire(
                folder(), () -> log.report("Waiting for another check that has the state of " + Words.quote(name)));
        LentState lent = null;
        try {
            JobFiles.write(folder(), NAME_FILE, name);
            lent = LentState.copy(folder(), workspace, lock);
            return lent;
        } finally {
            if (lent == null) {
                lock.close();
            }
        }
    }

    private Path folder() {
        return directory.resolve(GateFolder.fileName(name));
    }
}

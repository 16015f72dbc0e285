package io.jenkins.plugins.driftgate.state;

import hudson.FilePath;
import hudson.slaves.WorkspaceList;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.driftgate.base.AtomicFiles;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;

/** A copy of a gate's state on an agent. No other check gets the state until this is closed. */
public final class LentState {
    static final String CURRENT = "current";

    /** Also all that an agent may write to the controller. */
    private static final Pattern CHART = Pattern.compile("[a-z0-9_-]+(\\.[0-9a-f]+)?\\.state");

    /** The time that the copies get, by which files that a check replaced stand out. */
    private static final long UNTOUCHED = 1_000_000_000_000L;

    /** Gone if a cleanup removed the copy, in which case the check would have started a fresh chart. */
    private static final String SEAL = ".lent";

    private static final Logger LOG = Logger.getLogger(LentState.class.getName());

    private final Path home;
    private final FilePath directory;
    private final FilePath folder;
    private final PathLock lock;

    private LentState(Path home, FilePath directory, PathLock lock) {
        this.home = home;
        this.directory = directory;
        this.folder = directory.child(home.toFile().getName());
        this.lock = lock;
    }

    static LentState copy(Path home, FilePath workspace, PathLock lock) throws IOException, InterruptedException {
        FilePath temporary = Objects.requireNonNullElse(WorkspaceList.tempDir(workspace), workspace);
        temporary.mkdirs();
        var lent = new LentState(home, temporary.createTempDir("driftgate-state", ""), lock);
        boolean complete = false;
        try {
            lent.folder.mkdirs();
            lent.folder.child(SEAL).touch(UNTOUCHED);
            for (Path file : JobFiles.list(home)) {
                String name = file.toFile().getName();
                if (isState(name)) {
                    new FilePath(file.toFile()).copyTo(lent.folder.child(name));
                    lent.folder.child(name).touch(UNTOUCHED);
                }
            }
            complete = true;
            return lent;
        } finally {
            if (!complete) {
                lent.removeCopy();
            }
        }
    }

    private static boolean isState(String name) {
        return name.equals(CURRENT) || CHART.matcher(name).matches();
    }

    /** The state directory on the agent. */
    public String directory() {
        return directory.getRemote();
    }

    /** The message with the state's lasting place where it names the copy. */
    public String relocate(String message) {
        return message.replace(folder.getRemote(), home.toString());
    }

    /** Replaces each file that changed in one step; the charts first, so that {@code current} never names none. */
    public void bringBack() throws IOException, InterruptedException {
        if (!folder.child(SEAL).exists()) {
            throw new DriftgateException(
                    "The copy of the state in " + Words.oneLine(directory.getRemote())
                            + " was removed during the check. The stored state is unchanged. Build again, and clean the workspace only before or after the gate.");
        }
        for (FilePath file : folder.list()) {
            if (CHART.matcher(file.getName()).matches() && file.lastModified() != UNTOUCHED) {
                long length = file.length();
                try (InputStream in = file.read()) {
                    AtomicFiles.replace(home.resolve(file.getName()), channel -> {
                        if (in.transferTo(Channels.newOutputStream(channel)) != length) {
                            throw new EOFException(file.getName() + " arrived incomplete");
                        }
                    });
                }
            }
        }
        FilePath current = folder.child(CURRENT);
        if (current.exists() && current.lastModified() != UNTOUCHED) {
            String chart = current.readToString();
            if (!CHART.matcher(chart).matches() || !Files.exists(home.resolve(chart))) {
                throw new IOException("the agent's copy names no chart");
            }
            JobFiles.write(home, CURRENT, chart);
        }
    }

    /** Lets the next build have the state, and removes the copy. */
    public void close() throws InterruptedException {
        lock.close();
        removeCopy();
    }

    private void removeCopy() throws InterruptedException {
        try {
            directory.deleteRecursive();
        } catch (IOException e) {
            LOG.log(Level.FINE, "A copy of the state stays beside the workspace", e);
        }
    }
}

package org.driftgate.state;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.jspecify.annotations.Nullable;

/** Excludes other threads and processes from a folder. The system frees it when its holder dies. */
final class FolderLock implements AutoCloseable {
    static final String FILE = "lock";

    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final long POLL_MILLIS = 100;
    /** Closing any channel on a file drops all of the process's locks on it, so only one thread may open it. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static FolderLock acquire(Path folder, Progress progress) throws IOException {
        Path file = folder.toRealPath().resolve(FILE);
        for (long waited = 0; waited < PATIENCE.toMillis(); waited += POLL_MILLIS) {
            FolderLock lock = tryAcquire(file);
            if (lock != null) {
                return lock;
            }
            if (waited == 0) {
                progress.report(
                        "Waiting for another check that is using the state in " + Words.oneLine(folder.toString()));
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                Workers.stopIfInterrupted();
            }
        }
        throw new DriftgateException("Another check has held the state in " + Words.oneLine(folder.toString()) + " for "
                + PATIENCE.toMinutes() + " minutes. Let it finish or stop it, then run this one again.");
    }

    private static @Nullable FolderLock tryAcquire(Path file) throws IOException {
        if (!HELD_HERE.add(file)) {
            return null;
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            return locked ? new FolderLock(file, channel) : null;
        } finally {
            if (!locked) {
                release(file, channel);
            }
        }
    }

    private static void release(Path file, @Nullable FileChannel channel) throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD_HERE.remove(file);
        }
    }

    @Override
    public void close() throws IOException {
        release(file, channel);
    }
}

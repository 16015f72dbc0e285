package io.jenkins.plugins.driftgate.state;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Excludes other threads of the controller from a file or folder of a job. */
public final class PathLock implements AutoCloseable {
    private static final Set<Path> HELD = new HashSet<>();

    private final Path path;

    private PathLock(Path path) {
        this.path = path;
    }

    /** Waits for as long as it takes, and says so once through {@code onWait}. */
    public static PathLock acquire(Path path, Runnable onWait) throws InterruptedException {
        Optional<PathLock> free = tryAcquire(path);
        if (free.isPresent()) {
            return free.get();
        }
        onWait.run();
        synchronized (HELD) {
            while (!HELD.add(path)) {
                HELD.wait();
            }
        }
        return new PathLock(path);
    }

    static Optional<PathLock> tryAcquire(Path path) {
        synchronized (HELD) {
            return HELD.add(path) ? Optional.of(new PathLock(path)) : Optional.empty();
        }
    }

    @Override
    public void close() {
        synchronized (HELD) {
            HELD.remove(path);
            HELD.notifyAll();
        }
    }
}

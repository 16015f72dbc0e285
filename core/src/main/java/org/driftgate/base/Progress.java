package org.driftgate.base;

/** Receives a line now and then during long work, from any thread. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = line -> {};

    void report(String line);
}

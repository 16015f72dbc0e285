package org.driftgate.snapshot;

/** Something that continues in a later build exactly as if it had never stopped. */
public interface Resumable {
    /** Writes all that changed since construction. Released layouts must stay readable. */
    void save(SnapshotWriter out);

    /** Reads what {@link #save} wrote, into a fresh instance made with the same settings. */
    void restore(SnapshotReader in);
}

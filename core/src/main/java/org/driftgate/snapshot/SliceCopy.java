package org.driftgate.snapshot;

/** Copies a slice of an array to or from a buffer, leaving the buffer's position alone. */
@FunctionalInterface
interface SliceCopy {
    void copy(int from, int count);
}

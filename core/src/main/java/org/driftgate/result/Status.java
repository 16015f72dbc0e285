package org.driftgate.result;

/** The state of one monitor on one segment. */
public enum Status {
    OK,
    ALARM,
    INCONCLUSIVE
}

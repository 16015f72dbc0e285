package org.driftgate.result;

/** The gate's answer. Only {@link #PASS} promotes. */
public enum Verdict {
    /** Enough evidence, and nothing alarmed. */
    PASS,
    /** Only monitors with {@code onAlarm: warn} alarmed. */
    WARN,
    /** An alarm, or a requirement shown to be missed. */
    FAIL,
    /** Too little data to say. */
    INCONCLUSIVE
}

package org.driftgate.monitor.calibration;

import org.driftgate.base.Words;
import org.driftgate.observation.Event;

/**
 * The event whose predicted probability is watched, with the words for it.
 *
 * @param noun for a row on which it happened
 * @param qualifier what follows "calibration" in a sentence
 */
record Subject(Event event, String noun, String qualifier) {
    static final Subject BINARY = new Subject(Event.POSITIVE, "event", "");
    static final Subject TOP_LABEL = new Subject(Event.TOP_LABEL, "right label", " of the top label");

    /** One class against the rest. */
    static Subject ofClass(int index, String name) {
        return new Subject(new Event(index), "case", " of class " + Words.quote(name));
    }
}

package org.driftgate.benchmarks.peers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;

/** A command's words, and its one option, which sets the size of the run. */
public record Arguments(List<String> words, int size) {
    public static Arguments parse(List<String> arguments, String option, int least, int most, int usual) {
        int at = arguments.indexOf(option);
        if (at < 0) {
            return new Arguments(arguments, usual);
        }
        String text = at + 1 < arguments.size() ? arguments.get(at + 1) : "";
        int size = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (size < least || size > most) {
            throw new DriftgateException(option + " needs a whole number from " + least + " to " + most + ", not "
                    + Words.quote(text) + ".");
        }
        List<String> words = new ArrayList<>(arguments);
        words.subList(at, at + 2).clear();
        return new Arguments(words, size);
    }

    /** The words, each of which must be one of these; all of these if there are none. */
    public List<String> chosenFrom(Collection<String> names) {
        for (String word : words) {
            if (!names.contains(word)) {
                throw new DriftgateException("There is no part named " + Words.quote(word) + ". Choose from: "
                        + String.join(", ", names) + ".");
            }
        }
        return words.isEmpty() ? List.copyOf(names) : words;
    }
}

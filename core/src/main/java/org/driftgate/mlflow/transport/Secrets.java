package org.driftgate.mlflow.transport;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.driftgate.base.Words;

/** Blanks credentials out of text that came from elsewhere. */
public final class Secrets {
    private static final int LONGEST_TEXT = 400;

    private final List<String> longestFirst;

    public Secrets(Collection<String> secrets) {
        longestFirst = secrets.stream()
                .filter(secret -> !secret.isBlank())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** The text without secrets, on one line and cut to a readable length. */
    public String hideIn(String text) {
        String safe = text;
        for (String secret : longestFirst) {
            safe = safe.replace(secret, "***");
        }
        return Words.oneLine(Words.cut(safe.strip(), LONGEST_TEXT, "..."));
    }
}

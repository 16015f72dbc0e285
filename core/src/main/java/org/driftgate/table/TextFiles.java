package org.driftgate.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;

/** Small text files, in the same encodings as tables. */
public final class TextFiles {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final char NO_BREAK_SPACE = '\u00a0';

    private TextFiles() {}

    /** The text without a byte-order mark, with line feeds for line ends and plain spaces for indents. */
    public static String read(Path file, String label) {
        if (Files.isDirectory(file)) {
            throw new DriftgateException(label + " is a folder. Name a file in it.");
        }
        String text;
        try (InputStream in = Files.newInputStream(file)) {
            text = new TextDecoder(in, label, TableLimits.DEFAULT).readUpTo(MOST_CHARACTERS + 1);
        } catch (IOException e) {
            throw unreadable(label, e);
        }
        if (text.length() > MOST_CHARACTERS) {
            throw new DriftgateException(label + " is longer than " + Words.count(MOST_CHARACTERS, "character")
                    + ", far too long for settings. Check that it is the right file.");
        }
        if (text.indexOf('\0') >= 0) {
            throw new DriftgateException(label + " is not a text file. Check that it is the right file.");
        }
        refuseCodeFence(text, label);
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        return lines.indexOf(NO_BREAK_SPACE) < 0 ? lines : withPlainSpaces(lines);
    }

    /** Text copied from a web page has no-break spaces, which YAML does not take for indents or after a key. */
    private static String withPlainSpaces(String text) {
        return Pattern.compile("(?m)(^|[:,-])[ " + NO_BREAK_SPACE + "]+")
                .matcher(text)
                .replaceAll(spaces -> spaces.group().replace(NO_BREAK_SPACE, ' '));
    }

    static void refuseCodeFence(String text, String label) {
        if (text.stripLeading().startsWith("```")) {
            throw new DriftgateException(
                    label + " starts with a Markdown code fence (```). Remove it, and the one at the end.");
        }
    }

    static DriftgateException unreadable(String label, IOException cause) {
        Workers.stopIfInterrupted();
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = " does not exist. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            problem = " may not be read by this user. Check its permissions.";
        } else if (cause instanceof EOFException || cause instanceof ZipException) {
            problem = " is cut short or damaged. Write or copy it again.";
        } else {
            problem = " cannot be read (" + Words.oneLine(String.valueOf(cause.getMessage())) + ").";
        }
        return new DriftgateException(label + problem, cause);
    }
}

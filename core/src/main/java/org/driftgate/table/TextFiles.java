package org.driftgate.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;

/** Small text files, in the same encodings as tables. */
public final class TextFiles {
    private static final int MOST_CHARACTERS = 1_000_000;

    private TextFiles() {}

    /** The text without a byte-order mark, and with line feeds for line ends. */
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
        return text.replace("\r\n", "\n").replace('\r', '\n');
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

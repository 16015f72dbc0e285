package org.driftgate.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.driftgate.table.Tables;

/** Tells what a location in a flag or a step's argument points to. */
public final class Locator {
    private static final Pattern REMOTE = Pattern.compile("[a-z][a-z-]+:/.*");

    private Locator() {}

    /** Whether it is a URI like {@code runs:/}, and so not relative to any folder. */
    public static boolean isRemote(String location) {
        return REMOTE.matcher(location).matches();
    }

    /** Whether it holds predictions, where a gate file could stand too. */
    public static boolean isTable(String location, Path baseDirectory) {
        return isRemote(location)
                || location.contains("*")
                || Files.isDirectory(baseDirectory.resolve(location))
                || Tables.looksLikeTable(baseDirectory.resolve(location));
    }
}

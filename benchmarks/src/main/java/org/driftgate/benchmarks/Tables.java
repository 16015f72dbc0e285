package org.driftgate.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.benchmarks.tables.MarkdownTable;

/** Runs the {@code <Name>Tables} classes. {@code CalibrationCusumTables} has the name {@code calibration-cusum}. */
final class Tables {
    private static final String PACKAGE = MarkdownTable.class.getPackageName();
    private static final String SUFFIX = "Tables.java";

    private Tables() {}

    static void run(List<String> names) throws IOException, ReflectiveOperationException {
        Map<String, String> classes = classesByName();
        for (String name : names) {
            if (!classes.containsKey(name)) {
                throw new DriftgateException("There are no tables named " + Words.quote(name) + ". Choose from: "
                        + String.join(", ", classes.keySet()) + ".");
            }
        }
        for (String name : names.isEmpty() ? classes.keySet() : names) {
            System.out.println("\n## " + name);
            Class.forName(PACKAGE + "." + classes.get(name))
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) new String[0]);
        }
    }

    private static Map<String, String> classesByName() throws IOException {
        Map<String, String> classes = new TreeMap<>();
        try (Stream<Path> files =
                Files.list(Benchmarks.file("benchmarks/src/main/java/" + PACKAGE.replace('.', '/')))) {
            files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(SUFFIX))
                    .map(file -> file.substring(0, file.length() - SUFFIX.length()))
                    .forEach(stem -> classes.put(
                            stem.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT), stem + "Tables"));
        }
        return classes;
    }
}

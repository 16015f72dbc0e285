package org.driftgate.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.FileErrors;
import org.driftgate.recalibration.CalibrationMap;
import org.driftgate.result.GateResult;
import org.driftgate.result.Recalibration;

/** The files that a check leaves behind. Thread-safe. */
public final class Reports {
    public static final String RESULT = "result.json";
    public static final String JUNIT = "junit.xml";
    public static final String REPORT = "report.html";
    public static final String RECALIBRATION = "recalibration.json";

    private Reports() {}

    /** The files' contents in UTF-8, by name. {@link #RECALIBRATION} is there only with a proposal. */
    public static Map<String, byte[]> render(GateResult result) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(RESULT, utf8(ResultJson.write(result)));
        files.put(JUNIT, utf8(JunitXml.of(result)));
        files.put(REPORT, utf8(ReportHtml.page(result)));
        Recalibration proposal = result.recalibration();
        if (proposal != null) {
            files.put(RECALIBRATION, utf8(CalibrationMap.of(proposal).toJson()));
        }
        return files;
    }

    /**
     * Writes the files, each in one step, and removes the proposal of an earlier check. Creates the directory.
     *
     * @throws DriftgateException if the directory cannot be written
     */
    public static void write(GateResult result, Path directory) {
        replace(directory, render(result), List.of(RECALIBRATION));
    }

    /**
     * Records a check that ended in an error, so that nobody takes an earlier check's files for its result. It
     * leaves a {@link #JUNIT} with the error, and neither {@link #RESULT} nor {@link #REPORT}.
     *
     * @throws DriftgateException if the directory cannot be written
     */
    public static void writeError(String gateName, String message, Path directory) {
        replace(directory, Map.of(JUNIT, utf8(JunitXml.ofError(gateName, message))), List.of(RESULT, REPORT, JUNIT));
    }

    /** Removes first, because that still works on a full disk. */
    private static void replace(Path directory, Map<String, byte[]> files, List<String> stale) {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            for (String name : stale) {
                Files.deleteIfExists(directory.resolve(name));
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                writeAtomically(directory.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            throw FileErrors.cannot("write the reports", directory, e);
        }
    }

    private static void writeAtomically(Path file, byte[] content) throws IOException {
        // Files.createTempFile would leave the report readable by its owner alone.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path partial = file.resolveSibling("." + file.getFileName() + "." + unique + ".tmp");
        try {
            Files.write(partial, content, StandardOpenOption.CREATE_NEW);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}

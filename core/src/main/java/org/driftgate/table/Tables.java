package org.driftgate.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.driftgate.base.DriftgateException;
import org.driftgate.source.SourceFile;

/** Opens a file in the format that its content shows; names are too often wrong. */
public final class Tables {
    private static final int BUFFER = 1 << 16;
    private static final int SIGNATURE = 8;
    private static final String GZIP = "\u001f\u008b";
    private static final String PARQUET = "PAR1";
    private static final Map<String, String> OTHER_FORMATS = Map.ofEntries(
            Map.entry("PK\u0003\u0004", "an Excel workbook or a zip archive"),
            Map.entry("\u00d0\u00cf\u0011\u00e0", "an Excel workbook"),
            Map.entry("(\u00b5/\u00fd", "compressed with zstd"),
            Map.entry("BZh9", "compressed with bzip2"),
            Map.entry("\u00fd7zXZ", "compressed with xz"),
            Map.entry("ARROW1", "an Arrow or Feather file"),
            Map.entry("Obj\u0001", "an Avro file"),
            Map.entry("\u0093NUMPY", "a NumPy array"),
            Map.entry("\u0080\u0004", "a Python pickle"),
            Map.entry("\u0080\u0005", "a Python pickle"),
            Map.entry("PARE", "an encrypted Parquet file"),
            Map.entry(PARQUET, "a Parquet file inside gzip"),
            Map.entry(GZIP, "gzipped twice"));
    private static final Pattern JSON_START = Pattern.compile("\\s*+(//.*+\\s*+)?(\\{|\\[\\s*+([\\[{\\]]|$))");
    private static final Pattern TABLE_NAME =
            Pattern.compile("(?i).*\\.(csv|tsv|tab|psv|jsonl|ndjson|parquet|parq|pq|gz|gzip|xlsx?|zip|feather)");
    private static final Pattern GATE_NAME = Pattern.compile("(?i).*\\.ya?ml");
    private static final Pattern YAML_KEY = Pattern.compile("(?m)^(data|monitors) *:");
    private static final Pattern JSON_GATE_KEY = Pattern.compile("[{,]\\s*\"?(data\"?\\s*:\\s*\\{|monitors\"?\\s*:)");

    private Tables() {}

    /**
     * Opens the file; the caller closes it.
     *
     * @param isKnownName whether a text is the name of a column that the caller looks for, which helps to tell a
     *     CSV file's header from a title above it
     */
    public static Table open(SourceFile file, TableLimits limits, Predicate<String> isKnownName) {
        try {
            if (isParquet(file.path())) {
                return ParquetTable.open(file, limits);
            }
            String head;
            try (TextDecoder text = openText(file, limits)) {
                head = text.readUpTo(BUFFER);
            }
            TextFiles.refuseCodeFence(head, file.label());
            if (JSON_START.matcher(head).lookingAt()) {
                return new JsonTable(file, limits);
            }
            return new CsvTable(file, limits, CsvDialect.detect(head, head.length() < BUFFER, isKnownName));
        } catch (IOException e) {
            throw TextFiles.unreadable(file.label(), e);
        }
    }

    /** Whether the path is data rather than a gate file: by its name, or else by how it starts. */
    public static boolean looksLikeTable(Path path) {
        String name = String.valueOf(path.getFileName());
        if (GATE_NAME.matcher(name).matches()) {
            return false;
        }
        if (Files.isDirectory(path) || TABLE_NAME.matcher(name).matches() || name.contains("*")) {
            return true;
        }
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (var text = new TextDecoder(Files.newInputStream(path), name, TableLimits.DEFAULT)) {
            String head = text.readUpTo(BUFFER);
            return !(JSON_START.matcher(head).lookingAt() ? JSON_GATE_KEY : YAML_KEY)
                    .matcher(head)
                    .find();
        } catch (IOException e) {
            // Reading it as a gate file reports the same failure.
            return false;
        }
    }

    static TextDecoder openText(SourceFile file, TableLimits limits) throws IOException {
        if (Files.size(file.path()) > limits.bytes()) {
            throw limits.tooManyBytes(file.label());
        }
        InputStream in = new BufferedInputStream(Files.newInputStream(file.path()));
        try {
            if (signature(in).startsWith(GZIP)) {
                in = new BufferedInputStream(new GZIPInputStream(in, BUFFER));
            }
            refuseOtherFormats(signature(in), file.label());
            return new TextDecoder(in, file.label(), limits);
        } catch (IOException | DriftgateException e) {
            in.close();
            throw e;
        }
    }

    private static boolean isParquet(Path path) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path), SIGNATURE)) {
            return startsWith(signature(in), PARQUET);
        }
    }

    private static void refuseOtherFormats(String signature, String label) {
        OTHER_FORMATS.forEach((magic, format) -> {
            if (startsWith(signature, magic)) {
                throw new DriftgateException(label + " is " + format + ", which cannot be read. Save the table as "
                        + "Parquet, or as CSV or JSON, plain or gzipped.");
            }
        });
    }

    /** A header such as {@code PARENT_ID} starts like a magic number, but goes on as text. */
    private static boolean startsWith(String signature, String magic) {
        return signature.startsWith(magic)
                && (!magic.startsWith("PAR") || signature.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c)));
    }

    private static String signature(InputStream in) throws IOException {
        in.mark(SIGNATURE);
        byte[] bytes = in.readNBytes(SIGNATURE);
        in.reset();
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}

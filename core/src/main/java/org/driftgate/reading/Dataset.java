package org.driftgate.reading;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.source.SourceFile;
import org.driftgate.table.Table;
import org.driftgate.table.TableLimits;
import org.driftgate.table.Tables;

/** Files that are read as one table. */
final class Dataset {
    private static final Pattern PARTITION = Pattern.compile("([^=]+)=(.*)");

    private final List<Part> parts;
    private final TableLimits limits;
    private final Predicate<String> isKnownName;

    /**
     * One file.
     *
     * @param partition the columns that its folders give, as in {@code region=EU/part-0.parquet}
     */
    record Part(SourceFile file, List<String> columns, boolean hasHeader, Map<String, String> partition) {
        /** The file's own spelling of the column, if it has it. */
        Optional<String> spellingOf(String column) {
            List<String> matches = Names.matching(column, columns);
            if (matches.size() > 1) {
                throw new DriftgateException(file.label() + " has " + matches.size() + " columns named like "
                        + Words.quote(column) + ": " + Names.quoted(matches) + ". Rename all but one.");
            }
            return matches.stream().findFirst();
        }
    }

    private Dataset(List<Part> parts, TableLimits limits, Predicate<String> isKnownName) {
        this.parts = parts;
        this.limits = limits;
        this.isKnownName = isKnownName;
    }

    /** Reads the headers. Spark writes empty parts, so only a table whose files are all empty is an error. */
    static Dataset of(List<SourceFile> files, TableLimits limits, Predicate<String> isKnownName) {
        List<Part> parts = new ArrayList<>();
        for (SourceFile file : files) {
            try (Table table = Tables.open(file, limits, isKnownName)) {
                List<String> columns = new ArrayList<>(table.columns());
                if (!columns.isEmpty()) {
                    Map<String, String> partition = partitionOf(file.label());
                    partition
                            .keySet()
                            .removeIf(key -> !Names.matching(key, columns).isEmpty());
                    columns.addAll(partition.keySet());
                    parts.add(new Part(file, columns, table.hasHeader(), partition));
                }
            }
        }
        if (parts.isEmpty()) {
            throw new DriftgateException(
                    Names.quoted(files.stream().map(SourceFile::label).toList()) + (files.size() == 1 ? " is" : " are")
                            + " empty, without even the names of columns. Check the job that writes the table.");
        }
        return new Dataset(parts, limits, isKnownName);
    }

    private static Map<String, String> partitionOf(String label) {
        Map<String, String> partition = new TreeMap<>();
        String[] names = label.split("/", -1);
        for (int i = names.length - 2; i >= 0; i--) {
            Matcher folder = PARTITION.matcher(names[i]);
            if (!folder.matches()) {
                break;
            }
            partition.putIfAbsent(unescape(folder.group(1)), unescape(folder.group(2)));
        }
        return partition;
    }

    private static String unescape(String name) {
        try {
            return name.equals("__HIVE_DEFAULT_PARTITION__")
                    ? ""
                    : URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }

    /** How messages name the table. */
    String label() {
        return parts.get(0).file().label()
                + (parts.size() > 1 ? " (with " + Words.count(parts.size() - 1, "more file") + ")" : "");
    }

    List<Part> parts() {
        return parts;
    }

    /** The columns of all files, each in the spelling of the first file that has it. */
    List<String> columns() {
        Set<String> columns = new LinkedHashSet<>();
        Set<String> keys = new HashSet<>();
        for (Part part : parts) {
            List<String> unseen = part.columns().stream()
                    .filter(it -> !it.isEmpty() && !keys.contains(Names.key(it)))
                    .toList();
            columns.addAll(unseen);
            unseen.forEach(it -> keys.add(Names.key(it)));
        }
        return List.copyOf(columns);
    }

    /** Whether any file lists its columns. */
    boolean hasHeader() {
        return parts.stream().anyMatch(Part::hasHeader);
    }

    /** The files whose header lacks the column. */
    List<String> filesWithout(String column) {
        return parts.stream()
                .filter(part -> part.hasHeader() && part.spellingOf(column).isEmpty())
                .map(part -> part.file().label())
                .toList();
    }

    Dataset only(Part part) {
        return new Dataset(List.of(part), limits, isKnownName);
    }

    Table open(Part part) {
        return Tables.open(part.file(), limits, isKnownName);
    }

    /** Shows the column's cells, missing ones aside, to the visitor for as long as it returns true. */
    void scan(String column, Predicate<Field> visitor) {
        scanAll(column, field -> field.isMissing() || visitor.test(field));
    }

    void scanAll(String column, Predicate<Field> visitor) {
        try (var rows = new Rows(this)) {
            Field field = rows.field(column);
            boolean goOn = true;
            while (goOn && rows.next()) {
                goOn = visitor.test(field);
            }
        }
    }
}

package org.driftgate.reading;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** A seeded table, and a seeded way to write it down. */
final class RandomTable {
    private static final List<String> NAMES = List.of("id", "timestamp", "y_pred_proba", "y_true", "region", "note");
    private static final List<String> REGIONS = List.of("EU", "NA", "Zürich", "a,b;c", "say \"hi\"", "007", "€ zone");

    final List<Row> rows = new ArrayList<>();
    private final SplittableRandom random;

    enum Format {
        CSV,
        JSON_LINES,
        JSON_RECORDS,
        JSON_SPLIT
    }

    record Row(long id, Instant time, BigDecimal probability, double outcome, String region) {}

    RandomTable(long seed) {
        random = new SplittableRandom(seed);
        int size = random.nextInt(10) == 0 ? 1_500 : random.nextInt(1, 40);
        for (int i = 0; i < size; i++) {
            // The last row falls on a 13th, which settles the order of day and month.
            long second = i == size - 1 ? 1_536_850_000L : random.nextLong(1_400_000_000L, 1_800_000_000L);
            rows.add(new Row(
                    random.nextLong(1, 1L << 40),
                    Instant.ofEpochSecond(second),
                    BigDecimal.valueOf(random.nextInt(1_000_001), random.nextInt(6, 9))
                            .stripTrailingZeros(),
                    random.nextInt(8) == 0 && i < size - 1 ? Double.NaN : random.nextInt(2),
                    pick(REGIONS)));
        }
    }

    byte[] write(Format format) throws IOException {
        String separator = pick(List.of(",", ";", "\t", "|"));
        List<List<String>> lines = cells(format == Format.CSV && random.nextBoolean(), format == Format.CSV);
        String text = format == Format.CSV ? csv(lines, separator) : json(lines, format);
        byte[] bytes = encode(text.replace("\n", pick(List.of("\n", "\r\n", "\r"))));
        if (random.nextInt(4) > 0) {
            return bytes;
        }
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(bytes);
        }
        return packed.toByteArray();
    }

    /** The header and the rows, with the columns in a random order; a null is a pending outcome. */
    private List<List<String>> cells(boolean decimalComma, boolean hasHeader) {
        UnaryOperator<String> name = pick(List.of(
                it -> it,
                it -> it.toUpperCase(Locale.ROOT),
                it -> it.replace('_', ' '),
                it -> hasHeader ? " " + it + " " : it));
        Function<Instant, String> time = timeSpelling();
        Function<BigDecimal, String> number = pick(List.of(
                BigDecimal::toPlainString,
                it -> String.format(Locale.ROOT, "%.8e", it),
                it -> it.movePointRight(2).setScale(6).toPlainString() + "%"));
        List<String> outcomes = pick(
                List.of(List.of("0", "1"), List.of("0.0", "1.0"), List.of("False", "True"), List.of("FALSE", "TRUE")));
        String pending = pick(Arrays.asList(null, "NaN", "NA", "null"));
        String idSuffix = pick(List.of("", ".0"));
        List<List<String>> lines = new ArrayList<>();
        lines.add(new ArrayList<>(NAMES.stream().map(name).toList()));
        for (Row row : rows) {
            String outcome = Double.isNaN(row.outcome()) ? pending : outcomes.get((int) row.outcome());
            lines.add(Arrays.asList(
                    row.id() + idSuffix,
                    time.apply(row.time()),
                    number.apply(row.probability()).replace('.', decimalComma ? ',' : '.'),
                    outcome == null ? null : outcome.replace('.', decimalComma ? ',' : '.'),
                    row.region(),
                    pick(List.of("", "two\nlines", "plain", "x".repeat(100)))));
        }
        long order = random.nextLong();
        lines.forEach(line -> Collections.shuffle(line, new Random(order)));
        return lines;
    }

    private Function<Instant, String> timeSpelling() {
        return pick(List.of(
                Instant::toString,
                it -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(it.atOffset(ZoneOffset.ofHoursMinutes(-3, -30))),
                it -> Long.toString(it.getEpochSecond()),
                it -> it.getEpochSecond() + ".0",
                it -> Long.toString(it.toEpochMilli()),
                it -> it.toEpochMilli() + "000000",
                pattern("yyyy-MM-dd HH:mm:ss.SSSSSS"),
                pattern("yyyy/MM/dd HH:mm:ss"),
                pattern("yyyyMMddHHmmss"),
                pattern("dd/MM/yyyy HH:mm:ss"),
                pattern("d.M.yyyy H:mm:ss"),
                pattern("M/d/yyyy h:mm:ss a"),
                pattern("d MMM yyyy HH:mm:ss 'UTC'"),
                pattern("MMMM d, yyyy HH:mm:ss")));
    }

    private static Function<Instant, String> pattern(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneOffset.UTC)::format;
    }

    private String csv(List<List<String>> lines, String separator) {
        boolean quoteAll = random.nextBoolean();
        boolean indexed = random.nextBoolean();
        String between = separator + (separator.equals("\t") ? "" : pick(List.of("", "", " ")));
        String end = pick(List.of("", "", separator)) + "\n";
        var text = new StringBuilder(pick(List.of(
                "",
                "",
                "sep=" + separator + "\n",
                "Scores of the churn model, May\n\n",
                "Report" + separator.repeat(5) + "\nDate" + separator + "2024-05-01\n")));
        for (int i = 0; i < lines.size(); i++) {
            text.append(indexed ? (i == 0 ? "" : i - 1) + between : "");
            text.append(lines.get(i).stream()
                    .map(cell -> cell == null ? "" : cell)
                    .map(cell -> quoteAll || cell.matches("(?s).*[\"\n" + separator + "].*")
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell)
                    .collect(Collectors.joining(between, "", end)));
            text.append(random.nextInt(10) > 0 ? "" : pick(List.of("\n", "  \n", separator.repeat(5) + "\n")));
        }
        return random.nextBoolean() ? text.toString() : text.substring(0, text.length() - 1);
    }

    private String json(List<List<String>> lines, Format format) {
        boolean bare = random.nextBoolean();
        boolean omitNulls = random.nextBoolean();
        var gson = new Gson();
        UnaryOperator<String> value =
                it -> bare && it != null && it.matches("NaN|(0|[1-9]\\d*)(\\.\\d+)?(e.\\d+)?") ? it : gson.toJson(it);
        List<String> names = lines.get(0);
        Stream<List<String>> body = lines.stream().skip(1);
        if (format == Format.JSON_SPLIT) {
            String columns = "\"columns\":" + gson.toJson(names);
            String data = "\"data\":"
                    + body.map(row -> row.stream().map(value).toList()).toList();
            return "{" + (random.nextBoolean() ? columns + "," + data : data + ",\"index\":[0]," + columns) + "}";
        }
        List<String> records = body.map(row -> IntStream.range(0, row.size())
                        .filter(i -> row.get(i) != null || !omitNulls)
                        .mapToObj(i -> gson.toJson(names.get(i)) + ": " + value.apply(row.get(i)))
                        .collect(Collectors.joining(", ", "{", "}")))
                .toList();
        return format == Format.JSON_LINES
                ? String.join("\n", records) + "\n\n"
                : "[\n" + String.join(",\n", records) + "]";
    }

    private byte[] encode(String text) {
        String charset = pick(List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        boolean marked = charset.startsWith("UTF") && random.nextBoolean();
        return ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(charset));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

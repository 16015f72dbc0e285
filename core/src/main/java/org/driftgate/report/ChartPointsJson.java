package org.driftgate.report;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.driftgate.result.ChartPoint;
import org.jspecify.annotations.Nullable;

/** A chart's points on one line, each as {@code [row, time, value, lower, upper]}. */
final class ChartPointsJson extends TypeAdapter<List<ChartPoint>> {
    private static final int DIGITS = 6;
    private static final int ALL_DIGITS = 17;

    /** Applies this form to every list of points. */
    static final class Factory implements TypeAdapterFactory {
        private final TypeToken<?> points = TypeToken.getParameterized(List.class, ChartPoint.class);

        @Override
        @SuppressWarnings("unchecked") // T has just been compared with List<ChartPoint>.
        public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
            return type.equals(points) ? (TypeAdapter<T>) new ChartPointsJson() : null;
        }
    }

    @Override
    public void write(JsonWriter out, List<ChartPoint> points) throws IOException {
        MathContext precision = precision(points);
        var text = new StringBuilder("[");
        Instant previous = null;
        String timeText = "null";
        for (ChartPoint point : points) {
            if (!Objects.equals(point.time(), previous)) {
                previous = point.time();
                timeText = previous == null ? "null" : "\"" + previous + "\"";
            }
            text.append(text.length() == 1 ? "[" : ",[")
                    .append(point.row())
                    .append(',')
                    .append(timeText);
            append(text, point.value(), precision);
            append(text, point.lower(), precision);
            append(text, point.upper(), precision);
            text.append(']');
        }
        out.jsonValue(text.append(']').toString());
    }

    @Override
    public List<ChartPoint> read(JsonReader in) throws IOException {
        List<ChartPoint> points = new ArrayList<>();
        in.beginArray();
        while (in.hasNext()) {
            in.beginArray();
            long row = in.nextLong();
            Instant time = skipNull(in) ? null : Instant.parse(in.nextString());
            double value = in.nextDouble();
            Double lower = skipNull(in) ? null : in.nextDouble();
            Double upper = skipNull(in) ? null : in.nextDouble();
            points.add(new ChartPoint(row, time, value, lower, upper));
            // A later release may add to a point.
            while (in.hasNext()) {
                in.skipValue();
            }
            in.endArray();
        }
        in.endArray();
        return points;
    }

    /** A series that moves little around a high level needs more digits to keep its shape. */
    private static MathContext precision(List<ChartPoint> points) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (ChartPoint point : points) {
            low = Math.min(low, point.value());
            high = Math.max(high, point.value());
        }
        double shared = high > low ? Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low)) : 0;
        return new MathContext(Math.min(ALL_DIGITS, DIGITS + (int) Math.max(0, shared)));
    }

    private static void append(StringBuilder text, @Nullable Double value, MathContext precision) {
        text.append(',')
                .append(
                        value == null
                                ? "null"
                                : BigDecimal.valueOf(value).round(precision).toString());
    }

    private static boolean skipNull(JsonReader in) throws IOException {
        boolean isNull = in.peek() == JsonToken.NULL;
        if (isNull) {
            in.nextNull();
        }
        return isNull;
    }
}

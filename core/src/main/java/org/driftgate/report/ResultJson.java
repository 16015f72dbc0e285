package org.driftgate.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.report.text.Ranking;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;

/**
 * The text of {@code result.json}, which later releases keep reading. It holds the whole result, with two economies:
 * chart points are rounded, and of a gate with many segments only the worst ones keep their charts and histograms.
 * Thread-safe.
 */
public final class ResultJson {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .setStrictness(Strictness.STRICT)
            .registerTypeAdapter(Instant.class, new IsoInstant().nullSafe())
            .registerTypeAdapterFactory(new ChartPointsJson.Factory())
            .registerTypeAdapterFactory(new RequiredComponents())
            .create();

    private ResultJson() {}

    /**
     * The same result always gives the same text.
     *
     * @throws IllegalArgumentException if the result holds a number that is not finite, which no check produces
     */
    public static String write(GateResult result) {
        return GSON.toJson(withFewerCharts(result)) + "\n";
    }

    /**
     * Fields that this release does not know are ignored.
     *
     * @throws DriftgateException if the text is damaged, or has a newer {@code formatVersion}
     */
    public static GateResult read(String json) {
        try {
            int version = formatVersion(json);
            if (version > GateResult.FORMAT_VERSION) {
                throw new DriftgateException("This result.json has formatVersion " + version
                        + ", and this release of Driftgate reads up to " + GateResult.FORMAT_VERSION
                        + ". Upgrade Driftgate to read it.");
            }
            return GSON.fromJson(json, GateResult.class);
        } catch (IOException
                | JsonParseException
                | IllegalStateException
                | NumberFormatException
                | DateTimeException e) {
            throw new DriftgateException(
                    "This result.json is damaged: " + Words.quote(cause(e))
                            + ". Run the check again to write a new one.",
                    e);
        }
    }

    /** Read before anything else, because a newer format may have any shape. */
    private static int formatVersion(String json) throws IOException {
        var in = new JsonReader(new StringReader(json));
        in.beginObject();
        while (in.peek() == JsonToken.NAME) {
            if (in.nextName().equals("formatVersion")) {
                int version = in.nextInt();
                if (version >= 1) {
                    return version;
                }
            } else {
                in.skipValue();
            }
        }
        throw new JsonParseException("it has no formatVersion of 1 or more");
    }

    /** Without Gson's advice to programmers. */
    private static String cause(Throwable error) {
        Throwable root = Objects.requireNonNullElse(error.getCause(), error);
        return String.valueOf(root.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("Use JsonReader.* to accept ", "");
    }

    private static GateResult withFewerCharts(GateResult result) {
        var ranking = new Ranking(result);
        List<MonitorResult> monitors = new ArrayList<>();
        for (MonitorResult monitor : result.monitors()) {
            monitors.add(ranking.isCharted(monitor) ? monitor : monitor.withoutCharts());
        }
        return result.withMonitors(monitors);
    }

    private static final class IsoInstant extends TypeAdapter<Instant> {
        @Override
        public void write(JsonWriter out, Instant time) throws IOException {
            out.value(time.toString());
        }

        @Override
        public Instant read(JsonReader in) throws IOException {
            return Instant.parse(in.nextString());
        }
    }
}

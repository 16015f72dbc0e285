package org.driftgate.recalibration;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Logistic;
import org.driftgate.base.Words;
import org.driftgate.result.Recalibration;

/** The linear-log-odds map logit g = ln δ + γ logit p. Both numbers are above 0, so it keeps the order of scores. */
public record CalibrationMap(double delta, double gamma) {
    private static final int FORMAT_VERSION = 1;
    private static final String TYPE = "llo";
    /** Keeps the top label ahead of the runner-up by more than rounding can undo. */
    private static final double LEAD = 1e-9;

    public CalibrationMap {
        if (!isPositive(delta) || !isPositive(gamma)) {
            throw new DriftgateException("A recalibration map needs a delta and a gamma above 0, not "
                    + Words.number(delta) + " and " + Words.number(gamma) + ". With both at 1 it changes nothing.");
        }
    }

    public static CalibrationMap of(double delta, double gamma) {
        return new CalibrationMap(delta, gamma);
    }

    public static CalibrationMap of(Recalibration proposal) {
        return of(proposal.fit().delta(), proposal.fit().gamma());
    }

    /** Reads what {@link #toJson} wrote; {@code label} is how errors name the file. Unknown keys are ignored. */
    public static CalibrationMap parse(String json, String label) {
        JsonObject map = readObject(json, label);
        double version = number(map, "formatVersion", label);
        if (version != FORMAT_VERSION) {
            throw new DriftgateException(Words.oneLine(label) + " has formatVersion " + Words.number(version)
                    + ", but this Driftgate reads version " + FORMAT_VERSION
                    + ". Upgrade Driftgate, or write the map again with 'driftgate recalibrate'.");
        }
        if (map.has("type") && !map.get("type").equals(new JsonPrimitive(TYPE))) {
            throw invalid(label, "its 'type' is " + shown(map.get("type")) + ", not \"" + TYPE + "\"");
        }
        return of(number(map, "delta", label), number(map, "gamma", label));
    }

    public String toJson() {
        var map = new JsonObject();
        map.addProperty("formatVersion", FORMAT_VERSION);
        map.addProperty("type", TYPE);
        map.addProperty("delta", delta);
        map.addProperty("gamma", gamma);
        return new GsonBuilder().setPrettyPrinting().create().toJson(map) + "\n";
    }

    /**
     * Maps one row in place: a binary model's single probability, or one probability per class.
     *
     * <p>With classes, the highest probability is mapped and the others share the rest in their old proportions. It
     * is never lowered beyond the runner-up, so the predicted class stays the same.
     */
    public void apply(double[] probabilities) {
        if (probabilities.length == 1) {
            probabilities[0] = map(probabilities[0]);
            return;
        }
        int top = 0;
        for (int k = 1; k < probabilities.length; k++) {
            top = probabilities[k] > probabilities[top] ? k : top;
        }
        double mapped = map(probabilities[top]);
        probabilities[top] = 0;
        double rest = 0;
        for (double probability : probabilities) {
            rest += probability;
        }
        double largestShare = 0;
        for (int k = 0; k < probabilities.length; k++) {
            probabilities[k] = rest > 0 ? probabilities[k] / rest : 1.0 / (probabilities.length - 1);
            largestShare = Math.max(largestShare, probabilities[k]);
        }
        mapped = Math.max(mapped, largestShare / (1 + largestShare) + LEAD);
        for (int k = 0; k < probabilities.length; k++) {
            probabilities[k] = k == top ? mapped : probabilities[k] * (1 - mapped);
        }
    }

    private double map(double probability) {
        return Logistic.expit(Math.log(delta) + gamma * Logistic.logit(probability));
    }

    private static JsonObject readObject(String json, String label) {
        JsonElement root;
        try {
            root = new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(json, JsonElement.class);
        } catch (JsonParseException e) {
            throw invalid(label, "it is not valid JSON");
        }
        if (root instanceof JsonObject object) {
            return object;
        }
        throw invalid(label, "it holds no JSON object");
    }

    private static double number(JsonObject map, String key, String label) {
        JsonElement value = map.get(key);
        if (value == null) {
            throw invalid(label, "it has no '" + key + "'");
        }
        if (value instanceof JsonPrimitive primitive && primitive.isNumber() && isPositive(primitive.getAsDouble())) {
            return primitive.getAsDouble();
        }
        throw invalid(label, "its '" + key + "' is " + shown(value) + ", not a number above 0");
    }

    private static String shown(JsonElement value) {
        return value.isJsonArray() || value.isJsonObject() ? "a list or object" : Words.quote(value.toString());
    }

    private static DriftgateException invalid(String label, String problem) {
        return new DriftgateException(Words.oneLine(label) + " is not a recalibration map: " + problem
                + ". 'driftgate recalibrate' writes one, like {\"formatVersion\": 1, \"delta\": 2, \"gamma\": 1}.");
    }

    private static boolean isPositive(double value) {
        return value > 0 && Double.isFinite(value);
    }
}

package org.driftgate.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A piece of a settings document that knows where it stands. */
public final class Value {
    private final Node node;
    private final String file;
    private final String path;
    private final int line;

    Value(Node node, String file, String path, int line) {
        this.node = node;
        this.file = file;
        this.path = path;
        this.line = line;
    }

    /** A value that comes from outside any file. */
    static Value argument(String key, String text) {
        return new Value(scalar(Tag.STR, text), "", key, 0);
    }

    /** The root of a gate that has no file. */
    public static Value none() {
        return new Value(scalar(Tag.NULL, ""), "", "", 0);
    }

    Value absent(String key) {
        return new Value(scalar(Tag.NULL, ""), file, pathOf(key), line);
    }

    private static Node scalar(Tag tag, String text) {
        return new ScalarNode(tag, text, null, null, DumperOptions.ScalarStyle.PLAIN);
    }

    private String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean isEmpty() {
        return node.getTag().equals(Tag.NULL);
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error("must be a single value, not a " + (isMap() ? "map." : "list."));
        }
        if (isEmpty() && scalar.getValue().isEmpty()) {
            throw error("has no value. Give it one, or remove the line.");
        }
        return scalar.getValue();
    }

    /** The items of a list, or this value alone. */
    public List<Value> items() {
        if (!(node instanceof SequenceNode sequence)) {
            return List.of(this);
        }
        List<Value> items = new ArrayList<>();
        for (Node item : sequence.getValue()) {
            items.add(new Value(item, file, path + "[" + (items.size() + 1) + "]", lineOf(item)));
        }
        return items;
    }

    public Map<String, Value> entries() {
        Map<String, Value> entries = new LinkedHashMap<>();
        if (isEmpty()) {
            return entries;
        }
        if (!(node instanceof MappingNode mapping)) {
            throw error("must be a map of 'key: value' lines.");
        }
        for (NodeTuple tuple : mapping.getValue()) {
            int keyLine = lineOf(tuple.getKeyNode());
            String key = new Value(tuple.getKeyNode(), file, path, keyLine).text();
            var value = new Value(tuple.getValueNode(), file, pathOf(key), keyLine);
            Value earlier = entries.put(key, value);
            if (earlier != null) {
                throw value.error("is already set on line " + earlier.line + ". Remove one of the two.");
            }
        }
        return entries;
    }

    /** An error that starts with the file, the line and this value's key; the problem completes the sentence. */
    public DriftgateException error(String problem) {
        String subject = path.isEmpty() ? "the file" : Words.quote(path);
        String place = file.isEmpty() ? "" : file + ", line " + line + ": ";
        return new DriftgateException(place + subject + " " + problem);
    }

    public DriftgateException mustBe(String expected) {
        return error("is " + Words.quote(text()) + ", but must be " + expected + ".");
    }

    /** One spelling for all the ways to write the same value. */
    String canonical() {
        if (isMap()) {
            return new TreeMap<>(entries())
                    .entrySet().stream()
                            .map(entry ->
                                    entry.getKey() + ": " + entry.getValue().canonical())
                            .collect(Collectors.joining(", ", "{", "}"));
        }
        if (isList()) {
            return items().stream().map(Value::canonical).collect(Collectors.joining(", ", "[", "]"));
        }
        try {
            return new BigDecimal(text()).stripTrailingZeros().toString();
        } catch (NumberFormatException e) {
            return text();
        }
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}

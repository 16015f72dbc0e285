package org.driftgate.settings;

import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML or JSON into nodes. No object is ever constructed from a tag. */
public final class SettingsDocument {
    // A gate file cannot set the limits under which it is read itself, so these are system properties.
    private static final String DEPTH_PROPERTY = "driftgate.yamlDepth";
    private static final String ALIASES_PROPERTY = "driftgate.yamlAliases";

    private SettingsDocument() {}

    /** The root of the document; {@code file} is how errors name it. */
    public static Value parse(String text, String file) {
        var options = new LoaderOptions();
        options.setNestingDepthLimit(Integer.getInteger(DEPTH_PROPERTY, 50));
        options.setMaxAliasesForCollections(Integer.getInteger(ALIASES_PROPERTY, 50));
        Node root;
        try {
            root = new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
                    .getSingleNode();
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            throw new DriftgateException(
                    file + ", line " + (mark.getLine() + 1) + ", column " + (mark.getColumn() + 1)
                            + ": this is not valid YAML (" + Words.oneLine(String.valueOf(e.getProblem()))
                            + "). Indent with spaces, and quote values that hold ':', '#', '*' or '@'.",
                    e);
        } catch (YAMLException e) {
            throw new DriftgateException(file + ": " + explain(String.valueOf(e.getMessage()), options), e);
        }
        if (root == null) {
            throw new DriftgateException(file + " is empty. 'driftgate init predictions.csv' writes a gate file.");
        }
        return new Value(root, file, "", 1);
    }

    private static String explain(String message, LoaderOptions options) {
        if (message.contains("Nesting Depth")) {
            return "the YAML is nested deeper than " + options.getNestingDepthLimit() + " levels."
                    + raise(DEPTH_PROPERTY);
        }
        if (message.contains("aliases")) {
            return "the YAML has more than " + options.getMaxAliasesForCollections() + " aliases."
                    + raise(ALIASES_PROPERTY);
        }
        return "this is not a YAML text (" + Words.oneLine(message) + "). Check that it is the gate file.";
    }

    private static String raise(String property) {
        return " Simplify it, or raise the Java system property " + property + ".";
    }
}

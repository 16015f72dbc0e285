package io.jenkins.plugins.driftgate.inline;

import hudson.Util;
import hudson.util.FormValidation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.config.GateText;
import org.jenkinsci.plugins.structs.describable.CustomDescribableModel;
import org.jenkinsci.plugins.structs.describable.DescribableModel;
import org.jenkinsci.plugins.structs.describable.DescribableParameter;
import org.jenkinsci.plugins.structs.describable.UninstantiatedDescribable;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.QueryParameter;
import org.kohsuke.stapler.StaplerRequest2;
import org.kohsuke.stapler.verb.POST;

/**
 * The descriptor of a class that holds gate-file keys as text. A Pipeline may pass numbers, lists and maps for them.
 * Descriptions, defaults and checks all come from the gate file's own keys.
 */
public interface SettingsForm extends CustomDescribableModel {
    Class<?> holder();

    List<FormField> getFields();

    /** Jenkins only warns of an unknown argument, and reads an odd flag as false. Either would let a dry run promote. */
    @Override
    default Map<String, Object> customInstantiate(Map<String, Object> arguments) {
        DescribableModel<?> model = DescribableModel.of(holder());
        List<String> known = model.getParameters().stream()
                .map(DescribableParameter::getName)
                .toList();
        Map<String, Object> converted = new HashMap<>();
        arguments.forEach((name, value) -> {
            DescribableParameter parameter = model.getParameter(name);
            if (parameter == null) {
                throw new DriftgateException(
                        name.equals(UninstantiatedDescribable.ANONYMOUS_KEY)
                                ? "Name each argument, as in driftGate config: 'gate.yaml'."
                                : Words.quote(name) + " is an unknown argument. Did you mean '"
                                        + Words.nearest(name, known).orElseThrow() + "'? Valid here: "
                                        + String.join(", ", known) + ".");
            }
            if (parameter.getErasedType() == boolean.class
                    && !String.valueOf(value).matches("true|false")) {
                throw new DriftgateException(
                        "'" + name + "' is " + Words.quote(String.valueOf(value)) + ", but must be true or false.");
            }
            if (value != null) {
                converted.put(name, convert(value, parameter.getErasedType()));
            }
        });
        return converted;
    }

    private static Object convert(Object value, Class<?> type) {
        if (type == boolean.class) {
            return Boolean.valueOf(value.toString());
        }
        return type == String.class ? GateText.of(value) : value;
    }

    /** A form submits its empty fields too, and its numbers as text. A snippet should show neither. */
    @Override
    default UninstantiatedDescribable customUninstantiate(UninstantiatedDescribable described) {
        Map<String, Object> arguments = new TreeMap<>();
        described.getArguments().forEach((name, value) -> {
            if (value instanceof String text && text.matches("0|[1-9]\\d{0,8}")) {
                arguments.put(name, Integer.valueOf(text));
            } else if (value instanceof String text && text.matches("(0|[1-9]\\d{0,5})\\.\\d{0,2}[1-9]")) {
                arguments.put(name, Double.valueOf(text));
            } else if (value != null && !"".equals(value)) {
                arguments.put(name, value);
            }
        });
        return described.withArguments(arguments);
    }

    /** Serves {@code checkSetting/<field>}. It reads nothing but the value. */
    @POST
    default FormValidation doCheckSetting(StaplerRequest2 request, @QueryParameter @Nullable String value) {
        return getFields().stream()
                .filter(it -> request.getRestOfPath().equals("/" + it.field()))
                .findFirst()
                .flatMap(it -> it.part().problem(it.key().name(), Util.fixNull(value)))
                .map(FormValidation::error)
                .orElseGet(FormValidation::ok);
    }
}

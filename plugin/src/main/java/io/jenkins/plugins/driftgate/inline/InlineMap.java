package io.jenkins.plugins.driftgate.inline;

import hudson.model.Describable;
import hudson.model.Descriptor;
import java.util.List;
import org.driftgate.config.GatePart;
import org.driftgate.config.GateText;

/** A map of the gate file whose keys are the public text fields of a subclass. */
public abstract class InlineMap implements Describable<InlineMap> {
    GateText text() {
        return FormField.text(((SettingsForm) getDescriptor()).getFields(), this);
    }

    /** Ties a subclass to its part of the gate file. */
    public abstract static class MapDescriptor extends Descriptor<InlineMap> implements SettingsForm {
        private final String title;
        private final List<FormField> fields;

        MapDescriptor(String title, GatePart part) {
            this.title = title;
            this.fields = FormField.of(clazz, part);
        }

        @Override
        public String getDisplayName() {
            return title;
        }

        @Override
        public Class<?> holder() {
            return clazz;
        }

        @Override
        public List<FormField> getFields() {
            return fields;
        }
    }
}

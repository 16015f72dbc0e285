package org.driftgate.observation;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Which columns a set of observations has. Immutable. */
public final class Layout {
    private final Map<Role, List<String>> names;
    private final List<String> segmentColumns;
    private final boolean timed;
    private final boolean identified;
    private final int[] offsets = new int[Role.values().length + 1];

    private Layout(Map<Role, List<String>> names, List<String> segmentColumns, boolean timed, boolean identified) {
        this.names = names;
        this.segmentColumns = segmentColumns;
        this.timed = timed;
        this.identified = identified;
        for (Role role : Role.values()) {
            offsets[slot(role) + 1] = offsets[slot(role)] + names(role).size();
        }
    }

    /** One column for each role, like {@code Layout.of(PROBABILITY, OUTCOME)}. */
    public static Layout of(Role... roles) {
        var layout = new Layout(Map.of(), List.of(), false, false);
        for (Role role : roles) {
            layout = layout.with(role, List.of(role.name().toLowerCase(Locale.ROOT)));
        }
        return layout;
    }

    /** Adds a role with one value per name: the classes of {@code PROBABILITIES}, else the columns. */
    public Layout with(Role role, List<String> valueNames) {
        Map<Role, List<String>> more = new EnumMap<>(Role.class);
        more.putAll(names);
        more.put(role, List.copyOf(valueNames));
        return new Layout(more, segmentColumns, timed, identified);
    }

    /** Adds the roles of another layout. */
    public Layout withRolesOf(Layout other) {
        Layout layout = this;
        for (Role role : other.names.keySet()) {
            layout = layout.with(role, other.names(role));
        }
        return layout;
    }

    public Layout withSegments(List<String> columns) {
        return new Layout(names, List.copyOf(columns), timed, identified);
    }

    public Layout withTimes() {
        return new Layout(names, segmentColumns, true, identified);
    }

    public Layout withIds() {
        return new Layout(names, segmentColumns, timed, true);
    }

    public boolean has(Role role) {
        return width(role) > 0;
    }

    public int width(Role role) {
        return offsets[slot(role) + 1] - offsets[slot(role)];
    }

    public List<String> names(Role role) {
        return names.getOrDefault(role, List.of());
    }

    public List<String> segmentColumns() {
        return segmentColumns;
    }

    public boolean hasTimes() {
        return timed;
    }

    public boolean hasIds() {
        return identified;
    }

    /** Whether there are binary or multiclass probabilities. */
    public boolean isClassification() {
        return has(Role.PROBABILITY) || has(Role.PROBABILITIES);
    }

    /** Whether there are probabilities for exactly two classes, as the AUC needs. */
    public boolean hasTwoClasses() {
        return has(Role.PROBABILITY) || width(Role.PROBABILITIES) == 2;
    }

    /** Whether there is a point prediction or an ensemble, and no probabilities. */
    public boolean isRegression() {
        return !isClassification() && (has(Role.PREDICTION) || has(Role.MEMBERS));
    }

    /** The number of values in a row, all roles together. */
    public int width() {
        return offsets[offsets.length - 1];
    }

    /** Where the role's first value stands in a row. Roles stand in the order of {@link Role}. */
    public int offset(Role role) {
        return offsets[slot(role)];
    }

    @SuppressWarnings("EnumOrdinal") // On every row's path, where a map look-up would show.
    private static int slot(Role role) {
        return role.ordinal();
    }
}

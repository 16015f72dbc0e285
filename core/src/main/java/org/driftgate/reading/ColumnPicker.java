package org.driftgate.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.reading.ColumnSettings.Choice;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;

/** Finds a role's columns in one table: those that the gate file names, or else the only one with a usual name. */
final class ColumnPicker {
    private final Section data;
    private final Dataset dataset;
    private final List<String> columns;
    /** The keys of the columns that the gate file names for some role. */
    private final Set<String> claimed;

    ColumnPicker(Section data, Dataset dataset) {
        this.data = data;
        this.dataset = dataset;
        columns = dataset.columns();
        claimed = namedIn(data).stream()
                .flatMap(name -> isPattern(name) ? Names.expand(name, columns).columns().stream() : Stream.of(name))
                .map(Names::key)
                .collect(Collectors.toSet());
    }

    /** Every column and pattern under {@code data.columns}. */
    static List<String> namedIn(Section data) {
        return ColumnSettings.ROLES.stream()
                .flatMap(role -> stated(data, role).stream())
                .flatMap(choice -> choice.columns().stream())
                .toList();
    }

    static Optional<Choice> stated(Section data, Setting<Choice> role) {
        return data.find(DataSettings.COLUMNS).flatMap(section -> section.find(role));
    }

    Dataset dataset() {
        return dataset;
    }

    List<String> columns() {
        return columns;
    }

    /** The columns that the gate file gives to no role. */
    List<String> unclaimed() {
        return columns.stream().filter(it -> !claimed.contains(Names.key(it))).toList();
    }

    /** Whether the gate file names a column for the role, or switches it off. */
    boolean isStated(Setting<Choice> role) {
        return stated(data, role).isPresent();
    }

    boolean has(String name) {
        return !Names.matching(name, columns).isEmpty();
    }

    /** What the gate file names for the role, if this table lacks any of it. */
    Optional<Choice> statedButAbsent(Setting<Choice> role) {
        return stated(data, role).filter(choice -> !choice.columns().stream().allMatch(this::has));
    }

    /** Like {@link #pick}, but looks for usual names only where the role is expected. */
    Choice pickIf(boolean expected, Setting<Choice> role, UsualNames usual) {
        return expected ? pick(role, usual) : named(role);
    }

    /** The role's columns, looking for its usual names if the gate file is silent. */
    Choice pick(Setting<Choice> role, UsualNames usual) {
        return isStated(role) ? named(role) : only(role, usual.candidates(unclaimed()));
    }

    /** The columns that the gate file names for the role. */
    Choice named(Setting<Choice> role) {
        Choice stated = stated(data, role).orElse(Choice.NONE);
        boolean takesPatterns =
                ColumnSettings.WITH_PATTERNS.contains(role) && stated.labels().isEmpty();
        List<String> found = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (String name : stated.columns()) {
            Choice part = takesPatterns && isPattern(name)
                    ? Names.expand(name, columns)
                    : new Choice(Names.matching(name, columns), List.of(name));
            if (!part.isPresent() || part.columns().size() != part.labels().size()) {
                throw error(role, "names " + Words.quote(name) + ", but " + lack(name));
            }
            found.addAll(part.columns());
            labels.addAll(part.labels());
        }
        if (Set.copyOf(found).size() < found.size()) {
            throw error(role, "names a column twice: " + Names.quoted(found) + ".");
        }
        return new Choice(found, stated.labels().isEmpty() ? labels : stated.labels());
    }

    /** The candidate, if there is one; with more, a question. */
    Choice only(Setting<Choice> role, List<String> candidates) {
        if (candidates.size() > 1) {
            String classes = role.equals(ColumnSettings.PROBABILITY)
                    ? " If they are the probabilities of several classes, map each class to its column in "
                            + "data.columns.probabilities."
                    : " 'none' leaves them all out.";
            throw new DriftgateException(dataset.label() + " has " + candidates.size() + " columns that could be the "
                    + role.key() + ": " + Names.quoted(candidates) + ". Name the right one as data.columns."
                    + role.key() + " in the gate file." + classes);
        }
        return Choice.of(candidates);
    }

    /** The table's spelling of a column that every file must have. */
    String segment(String name) {
        List<String> found = Names.matching(name, columns);
        if (found.size() != 1) {
            throw new DriftgateException("'segments' names " + Words.quote(name) + ", but " + lack(name));
        }
        return found.get(0);
    }

    /** An error at the role's line of the gate file. */
    DriftgateException error(Setting<Choice> role, String problem) {
        return data.find(DataSettings.COLUMNS)
                .map(section -> section.error(role, problem))
                .orElseGet(() -> new DriftgateException("data.columns." + role.key() + " " + problem));
    }

    String listing() {
        boolean headless = columns.stream().anyMatch(it -> it.contains(".") && !Double.isNaN(Numbers.parse(it)));
        return "Its columns are " + Names.quoted(columns) + "."
                + (headless ? " They look like values: the first line must name the columns." : "");
    }

    private String lack(String name) {
        List<String> alike = Names.matching(name, columns);
        if (alike.size() > 1) {
            return dataset.label() + " has both " + Names.quoted(alike) + ". Spell it exactly.";
        }
        return dataset.label() + " has no such column. "
                + Words.nearest(name, columns)
                        .filter(it -> it.regionMatches(true, 0, name, 0, 1))
                        .map(it -> "Did you mean " + Words.quote(it) + "? ")
                        .orElse("")
                + listing();
    }

    private boolean isPattern(String name) {
        return name.contains("*") && !columns.contains(name);
    }
}

package org.driftgate.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.driftgate.reading.ColumnSettings.Choice;
import org.driftgate.settings.Setting;
import org.driftgate.source.NaturalOrder;

/** The names by which a role's column is found when the gate file is silent. Values play no part in it. */
enum UsualNames {
    ID(ColumnSettings.ID, "id", "row_id record_id request_id prediction_id sample_id event_id transaction_id uuid"),
    TIME(
            ColumnSettings.TIME,
            "timestamp datetime event_time event_timestamp prediction_time prediction_timestamp predicted_at scored_at",
            "time date ts ds event_date prediction_date created_at"),
    PROBABILITY(ColumnSettings.PROBABILITY, "p p_hat score y_score y_prob y_proba y_pred_proba pred_proba", ""),
    PREDICTION(ColumnSettings.PREDICTION, "prediction predictions predicted pred y_pred y_hat forecast outputs", ""),
    STDDEV(ColumnSettings.STDDEV, "stddev std sd sigma y_std y_pred_std pred_std prediction_std", ""),
    PIT(ColumnSettings.PIT, "pit", ""),
    VALUE(ColumnSettings.VALUE, "value", ""),
    TREATED(ColumnSettings.TREATED, "treated is_treated", ""),
    OUTCOME(
            ColumnSettings.OUTCOME,
            "outcome y_true y label labels target targets actual actuals truth ground_truth true_label",
            "observed obs result result1");

    private static final Pattern MEMBER = Pattern.compile("member\\d+");
    private static final Pattern PROBABILITY_WORD =
            Pattern.compile("(?:^|[^\\p{L}]|(?<=\\p{Ll})(?=P))(?i:prob(a|as|s|ability|abilities)?)(?!\\p{Ll})");

    private final String role;
    private final String firstChoices;
    private final String secondChoices;

    UsualNames(Setting<Choice> setting, String firstChoices, String secondChoices) {
        this.role = setting.key();
        this.firstChoices = " " + firstChoices.replace("_", "") + " ";
        this.secondChoices = " " + secondChoices.replace("_", "") + " ";
    }

    static boolean contains(String column) {
        String word = " " + Names.key(column) + " ";
        for (UsualNames names : values()) {
            if (names.firstChoices.contains(word) || names.secondChoices.contains(word)) {
                return true;
            }
        }
        return namesProbability(column);
    }

    /** Whether one of the name's words is prob, proba or probability, as in {@code churn_probability}. */
    static boolean namesProbability(String column) {
        return PROBABILITY_WORD.matcher(lowerIfCapitals(column)).find();
    }

    /** Columns like {@code member_1, member_2}, in their order. */
    static List<String> members(List<String> columns) {
        List<String> members = columns.stream()
                .filter(it -> MEMBER.matcher(Names.key(it)).matches())
                .sorted(Comparator.comparing(Names::key, NaturalOrder::compare))
                .toList();
        return members.size() < 2 ? List.of() : members;
    }

    private static String lowerIfCapitals(String column) {
        return column.equals(column.toUpperCase(Locale.ROOT)) ? column.toLowerCase(Locale.ROOT) : column;
    }

    String role() {
        return role;
    }

    /** The columns that could play this role; second choices count only where there is no first. */
    List<String> candidates(List<String> columns) {
        List<String> first = columns.stream()
                .filter(it -> isIn(firstChoices, it) || (this == PROBABILITY && namesProbability(it)))
                .toList();
        return first.isEmpty()
                ? columns.stream().filter(it -> isIn(secondChoices, it)).toList()
                : first;
    }

    private static boolean isIn(String choices, String column) {
        return !column.isEmpty() && choices.contains(" " + Names.key(column) + " ");
    }
}

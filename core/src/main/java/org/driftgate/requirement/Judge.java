package org.driftgate.requirement;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.driftgate.base.Words;
import org.driftgate.observation.Observation;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.result.RequirementResult.Quantity;
import org.driftgate.summary.Rows;
import org.jspecify.annotations.Nullable;

/** Decides one requirement from its claims, and words the result. */
record Judge(String name, double confidence) {
    private static final double MOST_ROWS_FORESEEN = 1e9;
    private static final double GROWTH_STEP = 1.05;

    double alpha() {
        return 1 - confidence;
    }

    /** A number as the user wrote it, without rounding. */
    static String exactly(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    RequirementResult skipped(String summary) {
        return new RequirementResult(name, Decision.SKIPPED, summary, confidence, 0, null, List.of());
    }

    RequirementResult withoutRows() {
        return withoutEstimate(0, "There is no row with an outcome to judge yet.");
    }

    RequirementResult withoutEstimate(int rows, String summary) {
        return new RequirementResult(name, Decision.UNDECIDED, summary, confidence, rows, null, List.of());
    }

    /** Met when every claim is; missed when any is. */
    RequirementResult decide(List<Claim> claims, List<Observation> rows) {
        List<Quantity> quantities = new ArrayList<>();
        List<String> findings = new ArrayList<>();
        for (Claim claim : claims) {
            Range interval = claim.estimate().interval();
            quantities.add(claim.toQuantity(interval));
            findings.add(claim.name() + " is " + rounded(claim.estimate().value()) + " ("
                    + interval.describe(Judge::rounded) + ")");
        }
        String summary = "On " + Words.count(rows.size(), "row") + ", " + String.join(" and ", findings) + ". ";
        String level = " at " + Words.exactPercent(confidence) + " confidence";
        Decision decision = decision(claims, 1);
        Long rowsNeeded = null;
        if (decision == Decision.MET && Rows.haveOneOutcome(rows)) {
            decision = Decision.UNDECIDED;
            summary += "But every row has the same outcome, which is no evidence on the others.";
        } else if (decision == Decision.UNDECIDED) {
            rowsNeeded = rowsNeeded(claims, rows.size());
            summary += "That does not decide it" + level
                    + (rowsNeeded == null
                            ? ", and it lies so close to the bound that more rows like these would not."
                            : "; about " + Words.count(rowsNeeded, "more row") + " like these would.");
        } else {
            summary += "That " + (decision == Decision.MET ? "meets" : "misses") + " the requirement" + level + ".";
        }
        return new RequirementResult(
                name, decision, summary, confidence, rows.size(), rowsNeeded, List.copyOf(quantities));
    }

    private static Decision decision(List<Claim> claims, double growth) {
        if (claims.stream().anyMatch(claim -> claim.isMissed(growth))) {
            return Decision.MISSED;
        }
        return claims.stream().allMatch(claim -> claim.isMet(growth)) ? Decision.MET : Decision.UNDECIDED;
    }

    /** The further rows that would decide it if the estimates stayed where they are, rounded up to two digits. */
    private static @Nullable Long rowsNeeded(List<Claim> claims, int rows) {
        double tooLittle = 1;
        double enough = Math.max(2, MOST_ROWS_FORESEEN / rows);
        if (decision(claims, enough) == Decision.UNDECIDED) {
            return null;
        }
        while ((enough - tooLittle) * rows > 0.5 && enough - 1 > (tooLittle - 1) * GROWTH_STEP) {
            double growth = Math.sqrt(tooLittle * enough);
            if (decision(claims, growth) == Decision.UNDECIDED) {
                tooLittle = growth;
            } else {
                enough = growth;
            }
        }
        return BigDecimal.valueOf(Math.ceil((enough - 1) * rows))
                .round(new MathContext(2, RoundingMode.UP))
                .longValue();
    }

    /** Four digits, because bounds such as 0.999 are common. */
    private static String rounded(double number) {
        return Math.abs(number) < 1e-7 || Math.abs(number) > 1e15
                ? Words.number(number)
                : exactly(BigDecimal.valueOf(number).round(new MathContext(4)).doubleValue());
    }
}

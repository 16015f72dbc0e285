package org.driftgate.report.text;

import org.driftgate.result.MonitorResult;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.Verdict;

/** How much attention a verdict, monitor or requirement asks for, the most first. */
public enum Severity {
    BAD,
    WARNING,
    UNKNOWN,
    GOOD;

    public static Severity of(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> BAD;
            case WARN -> WARNING;
            case INCONCLUSIVE -> UNKNOWN;
            case PASS -> GOOD;
        };
    }

    public static Severity of(MonitorResult monitor) {
        return switch (monitor.status()) {
            case ALARM -> monitor.warnOnly() ? WARNING : BAD;
            case INCONCLUSIVE -> UNKNOWN;
            case OK -> GOOD;
        };
    }

    public static Severity of(RequirementResult requirement) {
        return switch (requirement.status()) {
            case MISSED -> BAD;
            case UNDECIDED, SKIPPED -> UNKNOWN;
            case MET -> GOOD;
        };
    }

    public boolean isAlarm() {
        return this == BAD || this == WARNING;
    }

    /** The word for a monitor or segment in this state. */
    public String status() {
        return switch (this) {
            case BAD -> "ALARM";
            case WARNING -> "WARN";
            case UNKNOWN -> "INCONCLUSIVE";
            case GOOD -> "OK";
        };
    }
}

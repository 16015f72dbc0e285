package org.driftgate.report.chart;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** An axis of epoch milliseconds, labelled at round times in UTC. */
final class DateAxis {
    private static final int MOST_TICKS = 8;
    private static final int MOST_ON_A_PHONE = 4;
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

    private static final List<Steps> LADDER = List.of(
            new Steps(ChronoUnit.SECONDS, List.of(1, 2, 5, 10, 15, 30)),
            new Steps(ChronoUnit.MINUTES, List.of(1, 2, 5, 10, 15, 30)),
            new Steps(ChronoUnit.HOURS, List.of(1, 2, 3, 6, 12)),
            new Steps(ChronoUnit.DAYS, List.of(1, 2, 4, 7, 14)),
            new Steps(ChronoUnit.MONTHS, List.of(1, 2, 3, 6)));

    private record Steps(ChronoUnit unit, List<Integer> counts) {}

    private DateAxis() {}

    static Axis of(long first, long last) {
        double span = (double) last - first;
        for (Steps steps : LADDER) {
            for (int count : steps.counts()) {
                if (span / millis(steps.unit(), count) <= MOST_TICKS) {
                    return of(first, last, steps.unit(), count);
                }
            }
        }
        return of(
                first,
                last,
                ChronoUnit.YEARS,
                Axis.roundStep(Math.max(1, span / millis(ChronoUnit.YEARS, MOST_TICKS)))
                        .intValue());
    }

    private static Axis of(long first, long last, ChronoUnit unit, int count) {
        boolean crowded = ((double) last - first) / millis(unit, count) > MOST_ON_A_PHONE;
        List<Axis.Tick> ticks = new ArrayList<>();
        LocalDateTime end = utc(last);
        for (LocalDateTime time = floor(utc(first), unit, count); !time.isAfter(end); time = time.plus(count, unit)) {
            if (!time.isBefore(utc(first))) {
                ticks.add(new Axis.Tick(
                        time.toEpochSecond(ZoneOffset.UTC) * 1000.0,
                        label(time, unit),
                        crowded && ticks.size() % 2 == 1));
            }
        }
        return Axis.labelled((double) first, (double) last, ticks);
    }

    private static LocalDateTime floor(LocalDateTime time, ChronoUnit unit, int count) {
        return switch (unit) {
            case YEARS -> LocalDateTime.of(Math.floorDiv(time.getYear(), count) * count, 1, 1, 0, 0);
            case MONTHS -> LocalDateTime.of(time.getYear(), 1, 1, 0, 0);
            case DAYS, HOURS -> time.truncatedTo(ChronoUnit.DAYS);
            case MINUTES -> time.truncatedTo(ChronoUnit.HOURS);
            default -> time.truncatedTo(ChronoUnit.MINUTES);
        };
    }

    private static String label(LocalDateTime time, ChronoUnit unit) {
        String month = MONTHS.substring(3 * time.getMonthValue() - 3, 3 * time.getMonthValue());
        return switch (unit) {
            case YEARS -> Integer.toString(time.getYear());
            case MONTHS -> month + " " + time.getYear();
            default ->
                time.toLocalTime().toSecondOfDay() == 0
                        ? time.getDayOfMonth() + " " + month
                        : time.toLocalTime().toString();
        };
    }

    private static double millis(ChronoUnit unit, int count) {
        return (double) unit.getDuration().toMillis() * count;
    }

    private static LocalDateTime utc(long millis) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
    }
}

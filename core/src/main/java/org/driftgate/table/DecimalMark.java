package org.driftgate.table;

/** What parts the whole number from its fraction. */
public enum DecimalMark {
    POINT,
    COMMA;

    /** Whether the only mark in the number could as well group thousands, as in {@code 1,234} or {@code 1.234}. */
    public static boolean couldGroupThousands(String number) {
        int mark = number.length() - 4;
        int first = number.startsWith("-") || number.startsWith("+") ? 1 : 0;
        if (mark <= first || mark > first + 3 || number.charAt(first) == '0') {
            return false;
        }
        for (int i = first; i < number.length(); i++) {
            char c = number.charAt(i);
            if (i == mark ? c != '.' && c != ',' : c < '0' || c > '9') {
                return false;
            }
        }
        return true;
    }
}

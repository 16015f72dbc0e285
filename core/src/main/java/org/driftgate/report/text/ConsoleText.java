package org.driftgate.report.text;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;
import java.util.Map;

/** Makes a line safe for a log, and spells out what the console's encoding cannot show. */
public final class ConsoleText {
    private static final Map<Integer, String> SPELLED = Map.ofEntries(
            spelled('α', "alpha"),
            spelled('γ', "gamma"),
            spelled('δ', "delta"),
            spelled('Δ', "Delta"),
            spelled('σ', "sigma"),
            spelled('≤', "<="),
            spelled('≥', ">="),
            spelled('≈', "~"),
            spelled('±', "+/-"),
            spelled('×', "x"),
            spelled('−', "-"),
            spelled('–', "-"),
            spelled('→', "->"),
            spelled('…', "..."),
            spelled('’', "'"),
            spelled('²', "^2"));

    private final CharsetEncoder encoder;

    public ConsoleText(Charset charset) {
        encoder = charset.newEncoder();
    }

    public String of(String line) {
        var safe = new StringBuilder(line.length());
        for (int i = 0; i < line.length(); ) {
            int c = line.codePointAt(i);
            i += Character.charCount(c);
            if (Markup.isPrintable(c) && (c < 0x80 || encoder.canEncode(Character.toString(c)))) {
                safe.appendCodePoint(c);
            } else if (SPELLED.containsKey(c)) {
                safe.append(SPELLED.get(c));
            } else {
                for (char unit : Character.toChars(c)) {
                    safe.append("\\u").append(HexFormat.of().toHexDigits(unit));
                }
            }
        }
        return safe.toString();
    }

    private static Map.Entry<Integer, String> spelled(char symbol, String spelling) {
        return Map.entry((int) symbol, spelling);
    }
}

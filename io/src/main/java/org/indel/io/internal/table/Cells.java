package org.indel.io.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.text.Escapes;
import org.indel.io.internal.text.Values;
import org.jspecify.annotations.Nullable;

/** Cells as text, and back. Nothing here depends on the locale. */
public final class Cells {
    // How R, NumPy and spreadsheets write an empty cell.
    private static final ImmutableSet<String> MISSING = ImmutableSet.of("NA", "NaN", "nan", "#N/A");

    private Cells() {}

    /** In full precision. */
    public static String exact(@Nullable Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
            return decimal.scale() < 0 && Math.abs(number) < 1e15
                    ? decimal.toPlainString()
                    : decimal.toString().replace('E', 'e');
        }
        return cell == null ? "" : cell.toString();
    }

    static String forCsv(CellType type, @Nullable Object cell) {
        return type == CellType.USER_TEXT || type == CellType.OTHER ? Escapes.forCsv(exact(cell)) : exact(cell);
    }

    /** Rounded for a person to read. */
    public static String forDisplay(CellType type, @Nullable Object cell) {
        if (!(cell instanceof Double number) || !Double.isFinite(number)) {
            return CharMatcher.javaIsoControl().replaceFrom(exact(cell), '?');
        }
        return switch (type) {
            case RATE -> String.format(Locale.ROOT, "%.5f", Math.abs(number) < 5e-6 ? 0 : number);
            // Rounded outwards, so that what is printed is still proven.
            case LOWER_BOUND ->
                BigDecimal.valueOf(number + 1e-12)
                        .setScale(5, RoundingMode.FLOOR)
                        .toPlainString();
            case UPPER_BOUND ->
                BigDecimal.valueOf(number - 1e-12)
                        .setScale(5, RoundingMode.CEILING)
                        .toPlainString();
            case PROBABILITY -> number == 0 ? "0" : String.format(Locale.ROOT, number < 1e-3 ? "%.2e" : "%.3g", number);
            case PROBABILITY_CEILING -> probability(number, RoundingMode.CEILING);
            case PROBABILITY_FLOOR -> probability(number, RoundingMode.FLOOR);
            case STANDARD_ERROR -> number == 0 ? "0" : String.format(Locale.ROOT, "%.1e", number);
            case PARAMETER, FINE_PARAMETER -> exact(rounded(number, 6));
            default -> exact(rounded(number, 4));
        };
    }

    private static String probability(double bound, RoundingMode outwards) {
        return forDisplay(
                CellType.PROBABILITY,
                BigDecimal.valueOf(bound).round(new MathContext(3, outwards)).doubleValue());
    }

    public static double rounded(double number, int digits) {
        return BigDecimal.valueOf(number).round(new MathContext(digits)).doubleValue();
    }

    /** Reads a cell, which a spreadsheet may have saved again with a decimal comma. */
    public static @Nullable Object parse(Field field, String text) {
        if (text.isEmpty() || (field.type() != CellType.OTHER && MISSING.contains(text))) {
            return null;
        }
        try {
            return switch (field.type()) {
                case TEXT, USER_TEXT, OTHER -> text;
                case LABEL -> text.toLowerCase(Locale.ROOT);
                case WHOLE -> Values.wholeNumber(text);
                case LIMIT -> text.matches(".*[eE].*") ? Math.round(Values.decimal(text)) : Values.wholeNumber(text);
                case PARAMETER,
                        FINE_PARAMETER,
                        RATE,
                        LOWER_BOUND,
                        UPPER_BOUND,
                        PROBABILITY,
                        PROBABILITY_CEILING,
                        PROBABILITY_FLOOR,
                        STANDARD_ERROR -> Values.decimal(text);
            };
        } catch (BadInputException e) {
            throw new BadInputException("in the column " + field.label() + ", " + e.getMessage());
        }
    }
}

package org.indel.io.internal.text;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.Word;
import org.indel.channel.internal.BadInputException;

/** Words and numbers, as people and their programs write them. */
public final class Values {
    /** Why words of a file may look like numbers, or have lost their leading zeros. */
    public static final String SPREADSHEET_HINT =
            "a spreadsheet probably took the words for numbers; format the column as text";

    private static final CharMatcher BIT = CharMatcher.anyOf("01");
    private static final CharMatcher QUOTES = CharMatcher.anyOf("\"'=\u2018\u2019\u201C\u201D");
    private static final Splitter FIELDS = Splitter.on(TextInput.BLANK.or(CharMatcher.anyOf(",;|")))
            .trimResults(QUOTES)
            .omitEmptyStrings();
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+?0*[1-9]\\d*");
    private static final Pattern BIT_AS_NUMBER = Pattern.compile("[01](\\.0*)?([eE][+-]?0+)?");
    // At most two zeros may follow the mark, since 1.000 could mean a thousand.
    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d{1,19})([.,]00?)?");

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    static final CharMatcher BASE = CharMatcher.anyOf("ACGTUNacgtun").precomputed();
    private static final CharMatcher AMBIGUOUS =
            CharMatcher.anyOf("RYSWKMBDHVryswkmbdhv").precomputed();
    private static final CharMatcher IUPAC = BASE.or(AMBIGUOUS).precomputed();

    private Values() {}

    /** The fields of a line, between spaces, commas, semicolons or tabs, without their quotation marks. */
    public static List<String> fields(String line) {
        return FIELDS.splitToList(line);
    }

    /**
     * A word written as one string of bits or of DNA letters, as {@code -}, or as separate letters such as {@code 0 1},
     * {@code 0.0,1.0} or {@code A,C}. The IUPAC letters for several bases, such as R, are read as N.
     */
    public static Word word(String text) {
        if (!text.isEmpty() && BIT.matchesAllOf(text)) {
            return BitWord.parse(text);
        }
        if (!text.isEmpty() && BASE.matchesAllOf(text)) {
            return Word.parse(Alphabet.DNA, text);
        }
        // In lower case, a short text such as "bad" is more likely a slip than a word.
        if (!text.isEmpty() && IUPAC.matchesAllOf(text) && text.equals(text.toUpperCase(Locale.ROOT))) {
            return Word.parse(Alphabet.DNA, AMBIGUOUS.replaceFrom(text, 'N'));
        }
        checkInput(
                !SCIENTIFIC
                        .matcher(QUOTES.trimFrom(text).replaceFirst("[,;]+$", ""))
                        .matches(),
                "%s is no word: %s",
                BadInputException.quote(text),
                SPREADSHEET_HINT);
        List<String> fields =
                Lists.transform(fields(text.contains(";") ? text.replace(',', '.') : text), Values::asDigit);
        checkInput(!fields.isEmpty(), "a word is missing; the empty word is written -");
        String joined = String.join("", fields);
        if (2 * BASE.countIn(joined) > joined.length()) {
            checkInput(
                    fields.size() == 1 || fields.size() == joined.length(),
                    "there must be one word to a line, but this line seems to hold %s",
                    fields.size());
            return Word.parse(Alphabet.DNA, AMBIGUOUS.replaceFrom(joined, 'N'));
        }
        if (fields.size() == 1) {
            return BitWord.parse(fields.get(0));
        }
        checkInput(
                !fields.stream().allMatch(BIT::matchesAllOf) || fields.stream().allMatch(field -> field.length() == 1),
                "words must be bits, one word to a line, but this line seems to hold %s words",
                fields.size());
        for (String field : fields) {
            checkInput(
                    field.length() == 1
                            ? BIT.matchesAllOf(field)
                            : BIT_AS_NUMBER.matcher(field).matches(),
                    "words must be bits, one word to a line, but %s is no bit",
                    BadInputException.quote(field));
        }
        return BitWord.of(fields.size(), k -> fields.get(k).charAt(0) - '0');
    }

    /** Whether the text is one letter of a word, which a program may print as a number or as a truth value. */
    static boolean isLetter(String text) {
        String letter = asDigit(text);
        return letter.length() == 1
                ? BIT.matchesAllOf(letter) || BASE.matchesAllOf(letter)
                : BIT_AS_NUMBER.matcher(letter).matches();
    }

    static boolean looksLikeWord(String text) {
        return !text.isEmpty() && (BIT.matchesAllOf(text) || looksLikeDna(text) || isLetter(text));
    }

    /** Many names can be spelt in IUPAC letters, so those count only in a longer text that is nearly all bases. */
    static boolean looksLikeDna(String text) {
        return BASE.matchesAllOf(text)
                || (text.length() >= 8 && IUPAC.matchesAllOf(text) && 4 * AMBIGUOUS.countIn(text) <= text.length());
    }

    /** Whether a field of the line is a word that is too long to be a small number or a name such as "tag". */
    static boolean holdsLongWord(String line) {
        return fields(line).stream().anyMatch(field -> field.length() >= 4 && looksLikeWord(field));
    }

    /** The values of a list as one text, from which {@link #word} reads a word. */
    static String join(List<String> values) {
        return String.join(" ", Lists.transform(values, Values::asDigit));
    }

    /** A truth value, or R's {@code 0L} or {@code 1L}, as a digit. Any other text stays as it is. */
    private static String asDigit(String text) {
        return switch (text) {
            case "true", "True", "TRUE", "np.True_", "1L" -> "1";
            case "false", "False", "FALSE", "np.False_", "0L" -> "0";
            default -> text;
        };
    }

    /** A whole number, perhaps written as {@code 12.0}. */
    public static long wholeNumber(String text) {
        Matcher matcher = WHOLE.matcher(QUOTES.or(CharMatcher.anyOf(",;")).trimFrom(text));
        Long number = matcher.matches() ? Longs.tryParse(matcher.group(1).replace("+", "")) : null;
        if (number == null) {
            throw new BadInputException(BadInputException.quote(text) + " is not a whole number in plain digits"
                    + (SCIENTIFIC.matcher(text).matches() ? ", and a spreadsheet may have rounded it" : ""));
        }
        return number;
    }

    public static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    /** A finite number, which a spreadsheet may have saved with a decimal comma. */
    public static double decimal(String text) {
        double number = isDecimal(text) ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        checkInput(Double.isFinite(number), "%s is not a plain number", BadInputException.quote(text));
        return number;
    }
}

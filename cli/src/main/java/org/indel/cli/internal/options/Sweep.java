package org.indel.cli.internal.options;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.indel.channel.internal.BadInputException;

/** The values of a numeric option: one number such as {@code 0.5} or {@code 1/2}, a list {@code 0.05,0.1}, or an inclusive range {@code 0.05:0.7:0.05}. */
public final class Sweep {
    /** The most combinations that one command may ask for. */
    public static final int MAX_POINTS = 50_000;

    /** Takes a list apart. */
    public static final Splitter AT_COMMAS = Splitter.on(',').trimResults();

    private static final Splitter AT_COLONS = Splitter.on(':').trimResults();
    private static final Pattern VALUE =
            Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,2})?(/[1-9]\\d{0,29})?");
    // A fraction such as 1/6 is rounded, so a range would lose its end unless its count were rounded too.
    private static final MathContext FRACTION_DIGITS = new MathContext(80);
    private static final MathContext NEARLY_EXACT = new MathContext(70);
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(^|[,:])(0,0*[1-9]\\d*|\\d,\\d+[eE]-\\d+(?<![,:]1[eE]-\\d))($|[,:])");

    private Sweep() {}

    /** Probabilities and rates. */
    public static List<Double> fractions(String option, String text) {
        // 0,1 could be either; only for alpha is 1 a likely value.
        boolean bothEnds = option.equals("--alpha") && text.matches("([\\d.]+,)*0,1(,[\\d.]+)*");
        checkInput(
                bothEnds || !DECIMAL_COMMA.matcher(text).find(),
                "%s %s looks like a decimal comma: write a point, as in 0.05; a comma separates the values of a list",
                option,
                text);
        return expand(option, text).stream()
                .map(BigDecimal::doubleValue)
                .distinct()
                .toList();
    }

    /** One probability, where a list makes no sense. */
    public static double fraction(String option, String text) {
        return only(option, fractions(option, text));
    }

    static List<Long> wholes(String option, String text) {
        return expand(option, text).stream()
                .map(value -> {
                    checkInput(
                            value.stripTrailingZeros().scale() <= 0, "%s takes whole numbers, not %s", option, value);
                    checkInput(value.toBigInteger().bitLength() < Long.SIZE, "%s %s is too large", option, value);
                    return value.longValue();
                })
                .distinct()
                .toList();
    }

    public static List<Integer> ints(String option, String text) {
        return wholes(option, text).stream()
                .map(value -> {
                    checkInput(value == value.intValue(), "%s %s is too large", option, value);
                    return value.intValue();
                })
                .toList();
    }

    /** A count, such as {@code 1e6}, where a list makes no sense. */
    public static long whole(String option, String text) {
        return only(option, wholes(option, text));
    }

    public static <T> T only(String option, List<T> values) {
        checkInput(values.size() == 1, "%s takes one value here, not a list or a range", option);
        return values.get(0);
    }

    /** Refuses a sweep whose options have so many values each, before any combination is built. */
    public static void checkSize(int... counts) {
        double points = IntStream.of(counts).asDoubleStream().reduce(1, (a, b) -> a * b);
        checkInput(
                points <= MAX_POINTS,
                "this sweep has %s points, and the limit is %s",
                String.format(Locale.ROOT, "%.0f", points),
                MAX_POINTS);
    }

    // In decimal, so that 0.05:0.7:0.05 gives 0.15 and ends on 0.7.
    private static List<BigDecimal> expand(String option, String text) {
        var values = new ArrayList<BigDecimal>();
        for (String item : AT_COMMAS.split(text)) {
            List<BigDecimal> parts = AT_COLONS
                    .splitToStream(item)
                    .map(part -> number(option, part))
                    .toList();
            checkInput(parts.size() <= 3, "%s: a range is first:last:step, not %s", option, item);
            BigDecimal first = parts.get(0);
            BigDecimal span = parts.get(Math.min(1, parts.size() - 1)).subtract(first);
            checkInput(
                    parts.size() != 2 || span.stripTrailingZeros().scale() <= 0,
                    "%s: the range %s needs a step, as in first:last:step",
                    option,
                    item);
            BigDecimal step = parts.size() == 3 ? parts.get(2) : BigDecimal.ONE;
            checkInput(
                    step.signum() > 0 && span.signum() >= 0,
                    "%s: the range %s must rise from first to last by a positive step%s",
                    option,
                    item,
                    inOurOrder(item).map(right -> "; " + right).orElse(""));
            BigDecimal steps = span.divide(step, NEARLY_EXACT).setScale(0, RoundingMode.FLOOR);
            checkInput(
                    steps.doubleValue() + values.size() < MAX_POINTS,
                    "%s has more than the limit of %s points",
                    option,
                    MAX_POINTS);
            IntStream.rangeClosed(0, steps.intValue())
                    .forEach(index -> values.add(first.add(step.multiply(BigDecimal.valueOf(index)))));
        }
        return values;
    }

    /** What to tell a user whose option holds ranges that look like MATLAB's first:step:last, and so give one point. */
    public static List<String> notesOnOrder(String option, String text) {
        return AT_COMMAS
                .splitToStream(text)
                .filter(Sweep::isAccepted)
                .flatMap(item ->
                        inOurOrder(item).map(right -> option + " " + item + " gives only one point; " + right).stream())
                .toList();
    }

    /** A range that falls is refused later, with the same advice. */
    private static boolean isAccepted(String range) {
        List<String> parts = AT_COLONS.splitToList(range);
        return inOurOrder(range).isPresent() && number(range, parts.get(0)).compareTo(number(range, parts.get(1))) <= 0;
    }

    private static Optional<String> inOurOrder(String range) {
        List<String> parts = AT_COLONS.splitToList(range);
        if (parts.size() != 3
                || !parts.stream().allMatch(part -> VALUE.matcher(part).matches())) {
            return Optional.empty();
        }
        List<BigDecimal> numbers =
                parts.stream().map(part -> number(range, part)).toList();
        boolean risesAsMatlabs = numbers.get(1).signum() > 0
                && numbers.get(0).add(numbers.get(1)).compareTo(numbers.get(2)) <= 0;
        boolean risesAsOurs = numbers.get(0).add(numbers.get(2)).compareTo(numbers.get(1)) <= 0;
        return risesAsMatlabs && !risesAsOurs
                ? Optional.of(
                        "a range is first:last:step, as in " + parts.get(0) + ":" + parts.get(2) + ":" + parts.get(1))
                : Optional.empty();
    }

    private static BigDecimal number(String option, String text) {
        checkInput(VALUE.matcher(text).matches(), "%s: %s is not a number", option, BadInputException.quote(text));
        int slash = text.indexOf('/');
        return slash < 0
                ? new BigDecimal(text)
                : new BigDecimal(text.substring(0, slash))
                        .divide(new BigDecimal(text.substring(slash + 1)), FRACTION_DIGITS);
    }
}

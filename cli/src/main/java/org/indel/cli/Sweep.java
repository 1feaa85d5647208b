package org.indel.cli;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.indel.channel.internal.BadInputException;

/** The values of a numeric option: one number, a list {@code 0.05,0.1}, or an inclusive range {@code 0.05:0.7:0.05}. */
final class Sweep {
    /** The most combinations that one command may ask for. */
    static final int MAX_POINTS = 50_000;

    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(^|[,:])(0,0*[1-9]\\d*|\\d,\\d+[eE]-\\d+(?<![,:]1[eE]-\\d))($|[,:])");

    private Sweep() {}

    /** Probabilities and rates. */
    static List<Double> fractions(String option, String text) {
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

    static List<Integer> ints(String option, String text) {
        return wholes(option, text).stream()
                .map(value -> {
                    checkInput(value == value.intValue(), "%s %s is too large", option, value);
                    return value.intValue();
                })
                .toList();
    }

    /** A count, such as {@code 1e6}, where a list makes no sense. */
    static long whole(String option, String text) {
        return only(option, wholes(option, text));
    }

    static <T> T only(String option, List<T> values) {
        checkInput(values.size() == 1, "%s takes one value here, not a list or a range", option);
        return values.get(0);
    }

    /** Refuses a sweep whose options have so many values each, before any combination is built. */
    static void checkSize(int... counts) {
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
        for (String item : Splitter.on(',').trimResults().split(text)) {
            List<BigDecimal> parts = Splitter.on(':')
                    .trimResults()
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
                    "%s: the range %s must rise from first to last by a positive step",
                    option,
                    item);
            BigDecimal steps = span.divideToIntegralValue(step);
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

    private static BigDecimal number(String option, String text) {
        checkInput(NUMBER.matcher(text).matches(), "%s: %s is not a number", option, BadInputException.quote(text));
        return new BigDecimal(text);
    }
}

package org.indel.cli.internal.options;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.indel.channel.Alphabet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code -k} or {@code --rate}. */
public final class SizeOptions {
    // Rounding n × rate to 15 digits makes 9 × 1/6 exactly 1.5, which then rounds up as a user expects.
    private static final MathContext PRODUCT_DIGITS = new MathContext(15);

    @Option(names = "-k", paramLabel = "K", description = "The code has 2^K words.")
    private @Nullable String k;

    @Option(names = "--rate", paramLabel = "R", description = "In place of -k: K = round(N * R).")
    private @Nullable String rate;

    public boolean isGiven() {
        return k != null || rate != null;
    }

    int count() {
        return rate == null
                ? all(Alphabet.BINARY, 1).size()
                : Sweep.fractions("--rate", rate).size();
    }

    public int one(Alphabet alphabet, int n) {
        return Sweep.only("-k or --rate", all(alphabet, n));
    }

    /** The values of k at this block length. */
    public List<Integer> all(Alphabet alphabet, int n) {
        checkInput((k == null) != (rate == null), "give the size of the code with either -k or --rate");
        if (k != null) {
            return Sweep.ints("-k", k);
        }
        return Sweep.fractions("--rate", requireNonNull(rate)).stream()
                .map(value -> {
                    checkInput(
                            value >= 0 && value <= alphabet.bitsPerLetter(),
                            "--rate must lie between 0 and %s, but is %s",
                            alphabet.bitsPerLetter(),
                            value);
                    return BigDecimal.valueOf(value)
                            .multiply(BigDecimal.valueOf(n), PRODUCT_DIGITS)
                            .setScale(0, RoundingMode.HALF_UP)
                            .intValue();
                })
                .distinct()
                .toList();
    }
}

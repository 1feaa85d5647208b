package org.indel.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.BarcodeCaller.Call;
import org.indel.codec.BarcodeCaller.Verdict;
import org.indel.codec.BarcodeEvidence.Kind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarcodeFinderTest {
    private static final MarkovSource UNIFORM = MarkovSource.of(0.25).over(Alphabet.DNA);
    private static final String BEFORE = "GTCAGGATCTTACGCATGAC";
    private static final String TAIL = "TTTTTTTTTTTTTTTTTTTT";
    private static final Flanks FLANKS = Flanks.of(BEFORE, "NNNNNN" + TAIL);
    private static final Codebook BARCODES = Codebook.draw(UNIFORM, 16, 8, 1);

    private final UniformRandomProvider random = Seed.of(1).generator();

    private static InDelChannel channel(double noise) {
        return InDelChannel.of(noise, noise, 0.25).over(Alphabet.DNA).withSubstitutions(noise);
    }

    private static ReadDecoder decoder(Codebook barcodes, double noise) {
        return ReadDecoder.of(barcodes, channel(noise)).withReverseComplement().withMinPosterior(0.5);
    }

    private static Word dna(String letters) {
        return Word.parse(Alphabet.DNA, letters.isEmpty() ? "-" : letters);
    }

    private String letters(int count) {
        return count == 0 ? "" : UNIFORM.drawWord(count, random).toString();
    }

    private String construct(Word barcode) {
        return BEFORE + barcode + letters(6) + TAIL;
    }

    private String noisy(String letters, double noise) {
        return channel(noise).transmit(dna(letters), random).y().toString();
    }

    private static Verdict alone(BarcodeFinder finder, String read) {
        return new BarcodeCaller(BarcodeCaller.SAFE, List.of()).decide(finder.find(dna(read)));
    }

    /** The sum, over every slice of the read, of the plain likelihood of a whole construct, with every letter in place of its N. */
    private static double plainRatio(InDelChannel channel, Word barcode, Word read) {
        double sum = 0;
        for (String letter : List.of("A", "C", "G", "T")) {
            Word construct = dna("GTCAGGAT" + barcode + letter + "CATGACG");
            for (int from = 0; from < read.length(); from++) {
                double[] prefixes =
                        channel.likelihood(read.slice(from, read.length())).log2OfPrefixes(construct);
                for (int length = 0; length < prefixes.length; length++) {
                    sum += Math.pow(2, prefixes[length] + 2 * length) / 4;
                }
            }
        }
        return sum;
    }

    @Test
    @SuppressWarnings("EnumOrdinal")
    void theLikelihoodsAreThoseOfWholeConstructs() {
        var channel = InDelChannel.of(0.04, 0.02, 0.25).over(Alphabet.DNA).withSubstitutions(0.03);
        List<Word> everyWord = IntStream.range(0, 64)
                .mapToObj(number -> Word.of(Alphabet.DNA, 3, k -> (number >> (2 * k)) & 3))
                .toList();
        List<Word> listed =
                Stream.of("ACG", "TTA", "GAC").map(BarcodeFinderTest::dna).toList();
        BarcodeFinder finder = ReadDecoder.of(Codebook.of(listed), channel).between(Flanks.of("GTCAGGAT", "NCATGACG"));
        for (String middle : List.of("GTCAGGATACGTCATGACG", "GTCAGATTTACCATGACG", "GTCAGGATGACCACATGTACG")) {
            Word read = dna(letters(8) + middle + letters(8));
            // The barcode may start wherever two of its letters are in the read.
            int places = read.length() - 1;
            double[] likelihoods = finder.find(read).likelihoods;
            for (Kind kind : List.of(Kind.FORWARD, Kind.UNLISTED)) {
                double plain = (kind == Kind.FORWARD ? listed : everyWord)
                        .stream()
                                .mapToDouble(word -> plainRatio(channel, word, read))
                                .average()
                                .orElseThrow();
                assertThat(likelihoods[kind.ordinal()] / likelihoods[Kind.NONE.ordinal()])
                        .isCloseTo(plain / places, withinPercentage(0.2));
            }
        }
    }

    @Test
    @Tag("kernel")
    void aBarcodeIsFoundAtEveryPlaceOnBothStrands() {
        BarcodeFinder finder = decoder(BARCODES, 0.01).between(FLANKS);
        String around = letters(1700);
        for (int place = 0; place <= around.length(); place += place % 768 > 690 || place % 768 < 30 ? 1 : 37) {
            int message = place % BARCODES.size();
            String read = around.substring(0, place) + construct(BARCODES.word(message)) + around.substring(place);
            int start = place + BEFORE.length();
            assertThat(alone(finder, read).call()).contains(new Call(message, false, start, start + 16));
            assertThat(alone(finder, dna(read).reverseComplement().toString()).call())
                    .contains(new Call(message, true, read.length() - start - 16, read.length() - start));
        }
    }

    @Test
    void aReadMayBeginAndEndWithinItsFlanks() {
        BarcodeFinder finder = decoder(BARCODES, 0.01).between(FLANKS);
        String whole = construct(BARCODES.word(5));
        assertThat(alone(finder, whole.substring(15, 40)).call()).contains(new Call(5, false, 5, 21));
        assertThat(alone(finder, whole.substring(20, 36)).call()).contains(new Call(5, false, 0, 16));
        assertThat(alone(finder, whole.substring(0, 35)).call()).contains(new Call(5, false, 20, 35));
    }

    @Test
    void anAnchoredBarcodeMustStartItsStrand() {
        for (Flanks flanks : List.of(Flanks.NONE, Flanks.of(BEFORE, ""))) {
            String read = flanks.before().toString().replace("-", "") + BARCODES.word(9) + letters(80);
            BarcodeFinder anchored = decoder(BARCODES, 0.01).between(flanks.withAnchor());
            assertThat(alone(anchored, read).call().map(Call::message)).contains(9);
            assertThat(alone(anchored, letters(30) + read).call()).isEmpty();
            assertThat(alone(decoder(BARCODES, 0.01).between(flanks), letters(30) + read)
                            .call()
                            .map(Call::message))
                    .contains(9);
        }
    }

    @Test
    void onlyAReadWithOneListedBarcodeIsCalled() {
        BarcodeFinder finder = decoder(BARCODES, 0.03).between(FLANKS);
        String one = construct(BARCODES.word(1));
        String other = construct(BARCODES.word(2));
        String unlisted = construct(dna(letters(16)));
        String flipped = dna(one).reverseComplement().toString();
        String gap = letters(200);
        for (String read :
                List.of(one + gap + flipped, one + one + one, one + gap + "A".repeat(40) + gap + "T".repeat(40))) {
            assertThat(alone(finder, read).call().map(Call::message)).contains(1);
        }
        for (String read : List.of(
                one + other,
                other + gap + flipped,
                one + one + other,
                one + gap + unlisted,
                unlisted,
                gap,
                "N".repeat(90),
                "")) {
            assertThat(alone(finder, read).posterior()).as(read).isLessThan(0.01);
        }
    }

    @Test
    void twoBarcodesAreSeenWithoutFlanks() {
        var barcodes = Codebook.draw(UNIFORM, 24, 6, 1);
        BarcodeFinder finder = decoder(barcodes, 0.02).between(Flanks.NONE);
        String front = letters(40) + barcodes.word(3) + letters(500);
        assertThat(alone(finder, front).call()).contains(new Call(3, false, 40, 64));
        assertThat(alone(finder, front + barcodes.word(3).reverseComplement())
                        .call()
                        .map(Call::message))
                .contains(3);
        assertThat(alone(finder, front + barcodes.word(4).reverseComplement()).posterior())
                .isLessThan(0.01);
    }

    @Test
    void aBlankReadIsNotCalledEvenIfEveryOtherHasTheOnlyBarcode() {
        Word only = BARCODES.word(0);
        BarcodeFinder finder = decoder(Codebook.of(List.of(only)), 0.01).between(Flanks.NONE);
        var caller = new BarcodeCaller(
                BarcodeCaller.SAFE,
                Stream.generate(() -> finder.find(only)).limit(500).toList());
        assertThat(caller.decide(finder.find(only)).call()).isPresent();
        for (String read : List.of("", "A", "N".repeat(16), letters(16))) {
            assertThat(caller.decide(finder.find(dna(read))).call()).isEmpty();
        }
    }

    @Test
    void theSharesFollowARunThatChanges() {
        BarcodeFinder finder = decoder(BARCODES, 0.01).between(FLANKS);
        BarcodeEvidence clean = finder.find(dna(construct(BARCODES.word(0))));
        BarcodeEvidence unlisted = finder.find(dna(construct(dna(letters(16)))));
        BarcodeEvidence doubtful = finder.find(dna(construct(
                Word.of(Alphabet.DNA, 16, k -> BARCODES.word(0).letter(k) ^ (k % 5 == 2 ? 1 : 0)))));
        var caller = new BarcodeCaller(
                BarcodeCaller.SAFE, Stream.generate(() -> clean).limit(1000).toList());
        assertThat(caller.decide(doubtful).call()).isPresent();
        IntStream.range(0, 1000).forEach(count -> caller.decide(unlisted));
        assertThat(caller.decide(doubtful).call()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        BEFORE + ", NNNNNN" + TAIL + ", false",
        "TGAC, '', false",
        "'', NNNNNN" + TAIL + ", false",
        "'', '', false",
        BEFORE + ", '', true"
    })
    @Tag("kernel")
    void theExactSearchCallsAsThePlainScanDoes(String before, String after, boolean anchored) {
        var flanks = new Flanks(dna(before), dna(after), anchored);
        BarcodeFinder exact = decoder(BARCODES, 0.03).between(flanks);
        BarcodeFinder plain = decoder(BARCODES, 0.03).withPlainScan().between(flanks);
        int called = 0;
        for (int trial = 0; trial < 60; trial++) {
            String read = noisy(construct(BARCODES.word(trial)), 0.03) + letters(30);
            Verdict expected = alone(plain, read);
            Verdict found = alone(exact, read);
            if (found.call().isPresent() || expected.call().isPresent()) {
                // With weak flanks, the barcodes that were passed over count by their mean, which a single read may
                // stray from.
                double tolerance = before.length() + after.length() < 20 ? 0.04 : 0.005;
                assertThat(found.posterior()).isCloseTo(expected.posterior(), within(tolerance));
            }
            if (found.call().isPresent() && expected.call().isPresent()) {
                assertThat(found.call()).isEqualTo(expected.call());
                called++;
            }
        }
        assertThat(called).isGreaterThan(20);
    }

    /** Each of the 7 comparisons allows 4 standard errors, for a false alarm at about one seed in 2,000. */
    @Test
    @Tag("slow")
    void posteriorsAndSharesAreCalibrated() {
        var barcodes = Codebook.draw(UNIFORM, 12, 8, 1);
        BarcodeFinder finder = decoder(barcodes, 0.03).between(FLANKS);
        int reads = 30_000;
        var evidence = new ArrayList<BarcodeEvidence>();
        int[] sent = new int[reads];
        for (int read = 0; read < reads; read++) {
            int kind = read % 10;
            sent[read] = kind < 4 ? -1 : random.nextInt(barcodes.size());
            String first = noisy(
                    construct(
                            kind == 1 || kind == 2
                                    ? dna(letters(12))
                                    : barcodes.word(sent[read] < 0 ? read % 256 : sent[read])),
                    0.03);
            String second = kind == 3 ? noisy(construct(dna(letters(12))), 0.03) : "";
            Word whole = dna(letters(10) + (kind == 0 ? letters(60) : first) + letters(40) + second);
            BarcodeEvidence found = finder.find(random.nextBoolean() ? whole : whole.reverseComplement());
            evidence.add(found);
        }
        var caller = new BarcodeCaller(0.5, evidence.subList(0, 1000));
        double[] wrong = new double[4];
        double[] expected = new double[4];
        for (int read = 0; read < reads; read++) {
            Verdict verdict = caller.decide(evidence.get(read));
            Optional<Integer> called = verdict.call().map(Call::message);
            int decade = (int) Math.min(3, -Math.log10(1 - verdict.posterior()));
            expected[decade] += called.isPresent() ? 1 - verdict.posterior() : 0;
            wrong[decade] += called.isPresent() && called.get() != sent[read] ? 1 : 0;
        }
        for (int decade = 0; decade < 4; decade++) {
            assertThat(wrong[decade])
                    .as("decade %s", decade)
                    .isCloseTo(expected[decade], within(4 * Math.sqrt(expected[decade] + 1)));
        }
        assertThat(expected[1]).isGreaterThan(50);
        assertThat(caller.expected(Kind.NONE)).isCloseTo(0.1 * reads, within(4 * Math.sqrt(0.1 * reads)));
        assertThat(caller.expected(Kind.MIXED)).isCloseTo(0.1 * reads, within(4 * Math.sqrt(0.1 * reads)));
        assertThat(caller.expected(Kind.UNLISTED)).isCloseTo(0.2 * reads, within(4 * Math.sqrt(0.2 * reads)));
    }
}

package org.indel.bench;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.analysis.fit.ChannelFit;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.bench.ReadWorkload.Read;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.cli.internal.decoding.Demultiplexing;
import org.indel.codec.BarcodeCaller;
import org.indel.codec.BarcodeEvidence;
import org.indel.codec.BarcodeFinder;
import org.indel.codec.Codebook;
import org.indel.codec.Flanks;
import org.indel.codec.ReadDecoder;
import org.indel.io.internal.output.OutputFile;
import org.indel.io.internal.table.WordFormat;

/**
 * Single-cell reads of about 700 letters. A read is 5 to 60 random letters, a construct through the channel, and 200 to 1,000
 * random letters. The construct is an adapter, a barcode of 16 letters, 12 random letters and 20 T. Half of the reads are
 * reverse-complemented. A tenth hold an unlisted barcode, and a tenth no construct. Each of d, i and sub is {@code noise}.
 */
record FlankedWorkload(String name, int barcodes, double noise) implements Suite {
    static final ImmutableList<FlankedWorkload> STANDARD = ImmutableList.of(
            new FlankedWorkload("flanked-mild", 10_000, 0.01), new FlankedWorkload("flanked-noisy", 10_000, 0.0333));

    private static final FlankedWorkload MILLION = new FlankedWorkload("flanked-1m-mild", 1_000_000, 0.01);
    private static final String ADAPTER = "CTACACGACGCTCTTCCGATCT";
    private static final int BARCODE_LENGTH = 16;
    private static final int UMI_LENGTH = 12;
    private static final String TAIL = "T".repeat(20);
    private static final Flanks FLANKS = Flanks.of(ADAPTER, "N".repeat(UMI_LENGTH) + TAIL);
    private static final MarkovSource UNIFORM = MarkovSource.of(0.25).over(Alphabet.DNA);
    private static final int NO_MESSAGE = -1;
    private static final int SAVED_READS = 200_000;

    static Optional<FlankedWorkload> named(String name) {
        return Stream.concat(STANDARD.stream(), Stream.of(MILLION))
                .filter(workload -> workload.name().equals(name))
                .findFirst();
    }

    /** Times both searches on the true channel, and counts their calls on the channel that {@code demux} would fit. */
    @Override
    public List<Row> run(Jmh jmh) throws IOException {
        var table = new Comparison(Row.builder().put("workload", name), "search");
        Codebook codebook = codebook();
        List<Read> reads = reads(codebook).limit(jmh.quick() ? 3000 : 50_000).toList();
        List<Word> first = Lists.transform(reads.subList(0, Demultiplexing.FIRST_READS), Read::word);
        InDelChannel fitted = ChannelFit.ofFlankedReads(codebook, first, FLANKS, true, Parallel.allCores(), () -> {})
                .cautiousChannel();
        for (String search : List.of("exact", "quick")) {
            var row =
                    table.add(search, jmh.measure(FlankedBenchmark.class, Map.of("workload", name, "search", search)));
            putAccuracy(row, finder(codebook, fitted, search), reads);
        }
        return table.rows();
    }

    /** {@code found} and {@code found_at_99} are shares of the reads with a listed barcode; the first is at the default posterior. */
    private static void putAccuracy(Row.Builder row, BarcodeFinder finder, List<Read> reads) {
        List<BarcodeEvidence> evidence = Parallel.map(
                reads.size(),
                Parallel.allCores(),
                index -> finder.find(reads.get(index).word()));
        var caller = new BarcodeCaller(0, evidence.subList(0, Demultiplexing.FIRST_READS));
        var calls = new ArrayList<ReadWorkload.Call>();
        for (int index = 0; index < reads.size(); index++) {
            BarcodeCaller.Verdict verdict = caller.decide(evidence.get(index));
            int sent = reads.get(index).message();
            calls.add(new ReadWorkload.Call(
                    verdict.posterior(),
                    verdict.call().filter(call -> call.message() == sent).isPresent()));
        }
        double listed = (double)
                reads.stream().filter(read -> read.message() != NO_MESSAGE).count();
        List<ReadWorkload.Call> made = calls.stream()
                .filter(call -> call.posterior() >= BarcodeCaller.SAFE)
                .toList();
        long right = made.stream().filter(ReadWorkload.Call::right).count();
        row.put(Column.READS, reads.size())
                .put("found", right / listed)
                .put("found_at_99", ReadWorkload.rightAtPrecision(calls) / listed)
                .put("calls", made.size())
                .put("wrong", made.size() - right)
                .put(
                        "expected_wrong",
                        made.stream().mapToDouble(call -> 1 - call.posterior()).sum());
    }

    /** Writes the barcodes and some reads, on which any tool can be run. A read's name ends in its barcode, if that is listed. */
    void save(Path folder, boolean force) throws IOException {
        Files.createDirectories(folder);
        Codebook codebook = codebook();
        try (var list = OutputFile.claim(folder.resolve(name + ".txt"), force, start -> false);
                var fastq = OutputFile.claim(folder.resolve(name + ".fastq"), force, start -> false)) {
            list.replaceText(out -> {
                for (int message = 0; message < barcodes; message++) {
                    out.write(codebook.word(message) + "\n");
                }
            });
            fastq.replaceText(out -> {
                Iterator<Read> reads = reads(codebook).iterator();
                for (int number = 0; number < SAVED_READS; number++) {
                    Read read = reads.next();
                    String truth = read.message() == NO_MESSAGE
                            ? "none"
                            : codebook.word(read.message()).toString();
                    out.write(WordFormat.FASTQ.text(number + "-" + truth, read.word()));
                }
            });
        }
    }

    InDelChannel channel() {
        return InDelChannel.of(noise, noise, 0.25).over(Alphabet.DNA).withSubstitutions(noise);
    }

    Codebook codebook() {
        var random = Seed.of(1).child("barcodes").generator();
        return Codebook.of(Stream.generate(() -> UNIFORM.drawWord(BARCODE_LENGTH, random))
                .distinct()
                .limit(barcodes)
                .toList());
    }

    Stream<Read> reads(Codebook codebook) {
        var random = Seed.of(1).child("reads").generator();
        return Stream.generate(() -> {
            int kind = random.nextInt(10);
            int message = kind < 2 ? NO_MESSAGE : random.nextInt(codebook.size());
            Word barcode = message == NO_MESSAGE ? UNIFORM.drawWord(BARCODE_LENGTH, random) : codebook.word(message);
            Word construct = Word.parse(Alphabet.DNA, ADAPTER + barcode + UNIFORM.drawWord(UMI_LENGTH, random) + TAIL);
            Word middle = kind == 0
                    ? UNIFORM.drawWord(construct.length(), random)
                    : channel().transmit(construct, random).y();
            Word read = Word.parse(Alphabet.DNA, letters(5, 60, random) + middle + letters(200, 1000, random));
            return new Read(message, random.nextBoolean() ? read.reverseComplement() : read);
        });
    }

    private static String letters(int fewest, int most, UniformRandomProvider random) {
        return UNIFORM.drawWord(random.nextInt(fewest, most + 1), random).toString();
    }

    /** @param search {@code exact} or {@code quick} */
    static BarcodeFinder finder(Codebook codebook, InDelChannel channel, String search) {
        ReadDecoder exact =
                ReadDecoder.of(codebook, channel).withReverseComplement().withMinPosterior(BarcodeCaller.SAFE);
        return (search.equals("quick") ? exact.withQuickSearch() : exact).between(FLANKS);
    }
}

package org.indel.bench;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.indel.codec.Decision;
import org.indel.codec.ForeignShare;
import org.indel.codec.ReadDecoder;

/** Random barcodes of 34 letters, and reads of 40 that start with one. Each of d, i and sub is {@code noise}. */
record ReadWorkload(String name, int barcodes, double noise) implements Suite {
    static final ImmutableList<ReadWorkload> STANDARD = ImmutableList.of(
            new ReadWorkload("barcodes-10k", 10_000, 0.0667),
            new ReadWorkload("barcodes-1m", 1 << 20, 0.0667),
            new ReadWorkload("barcodes-1m-mild", 1 << 20, 0.0333));

    private static final int BARCODE_LENGTH = 34;
    private static final int READ_LENGTH = 40;
    private static final double PRECISION = 0.99;
    private static final MarkovSource UNIFORM = MarkovSource.of(0.25).over(Alphabet.DNA);

    /** A read, and the message that gave it. */
    record Read(int message, Word word) {}

    record Call(double posterior, boolean right) {}

    static Optional<ReadWorkload> named(String name) {
        return STANDARD.stream()
                .filter(workload -> workload.name().equals(name))
                .findFirst();
    }

    /** Measures the plain scan and both searches, and counts how many reads each search gets right. */
    @Override
    public List<Row> run(Jmh jmh) throws IOException {
        var table = new Comparison(Row.builder().put("workload", name), "search");
        Throughput scan = jmh.measure(ReadBenchmark.class, Map.of("workload", name, "search", "scan"));
        table.add("plain scan", scan.forItemsOf((double) barcodes / ReadBenchmark.SLICE));
        Codebook codebook = codebook(barcodes);
        for (String search : List.of("exact", "quick")) {
            var row = table.add(search, jmh.measure(ReadBenchmark.class, Map.of("workload", name, "search", search)));
            putAccuracy(row, decoder(codebook, search), reads(codebook, jmh.quick() ? 2000 : 20_000));
        }
        return table.rows();
    }

    /**
     * Adds two shares of the reads to a row. {@code right} counts every right call. {@code right_at_99} counts only those
     * above the lowest threshold on the posterior at which 99% of the calls are right.
     */
    static Row.Builder putAccuracy(Row.Builder row, ReadDecoder decoder, List<Read> reads) {
        var calls = new ArrayList<Call>();
        var foreign = new ForeignShare();
        for (var call : Parallel.map(
                reads.size(),
                Parallel.allCores(),
                index -> decoder.decode(reads.get(index).word()))) {
            int called = call.decision().map(Decision::message).orElse(-1);
            calls.add(new Call(
                    call.posterior(foreign.value()),
                    called == reads.get(calls.size()).message()));
            foreign.add(call);
        }
        return row.put(Column.READS, reads.size())
                .put("right", (double) calls.stream().filter(Call::right).count() / reads.size())
                .put("right_at_99", rightAtPrecision(calls) / reads.size());
    }

    /** The number of right calls above the lowest threshold on the posterior at which 99% of the calls are right. */
    static double rightAtPrecision(List<Call> calls) {
        List<Call> sorted = calls.stream()
                .sorted(Comparator.comparingDouble(Call::posterior).reversed())
                .toList();
        double right = 0;
        double rightAtPrecision = 0;
        for (int taken = 1; taken <= sorted.size(); taken++) {
            right += sorted.get(taken - 1).right() ? 1 : 0;
            rightAtPrecision = right >= PRECISION * taken ? right : rightAtPrecision;
        }
        return rightAtPrecision;
    }

    InDelChannel channel() {
        return InDelChannel.of(noise, noise, 0.25).over(Alphabet.DNA).withSubstitutions(noise);
    }

    /** The codebook of the first {@code size} barcodes. */
    Codebook codebook(int size) {
        var random = Seed.of(1).child("barcodes").generator();
        return Codebook.of(Stream.generate(() -> UNIFORM.drawWord(BARCODE_LENGTH, random))
                .limit(size)
                .toList());
    }

    List<Read> reads(Codebook codebook, int count) {
        var random = Seed.of(1).child("reads").generator();
        return Stream.generate(() -> {
                    int message = random.nextInt(codebook.size());
                    Word y = channel().transmit(codebook.word(message), random).y();
                    return new Read(
                            message,
                            Word.of(Alphabet.DNA, READ_LENGTH, j -> j < y.length() ? y.letter(j) : random.nextInt(4)));
                })
                .limit(count)
                .toList();
    }

    /** @param search {@code quick}, {@code exact} or {@code scan} */
    ReadDecoder decoder(Codebook codebook, String search) {
        ReadDecoder exact = ReadDecoder.of(codebook, channel()).withOpenEnd();
        return search.equals("exact")
                ? exact
                : search.equals("quick") ? exact.withQuickSearch() : exact.withPlainScan();
    }
}

package org.indel.bench;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.indel.codec.ReadDecoder;

/** Random barcodes of 34 letters, and reads of 40 that start with one. Each of d, i and sub is {@code noise}. */
record ReadWorkload(String name, int barcodes, double noise) {
    static final ImmutableList<ReadWorkload> STANDARD = ImmutableList.of(
            new ReadWorkload("barcodes-10k", 10_000, 0.0667),
            new ReadWorkload("barcodes-1m", 1 << 20, 0.0667),
            new ReadWorkload("barcodes-1m-mild", 1 << 20, 0.0333));

    private static final int BARCODE_LENGTH = 34;
    private static final int READ_LENGTH = 40;
    private static final MarkovSource UNIFORM = MarkovSource.of(0.25).over(Alphabet.DNA);

    /** A read, and the message that gave it. */
    record Read(int message, Word word) {}

    static Optional<ReadWorkload> named(String name) {
        return STANDARD.stream()
                .filter(workload -> workload.name().equals(name))
                .findFirst();
    }

    InDelChannel channel() {
        return InDelChannel.of(noise, noise, 0.25).over(Alphabet.DNA).withSubstitutions(noise);
    }

    /** The first so many barcodes. */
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

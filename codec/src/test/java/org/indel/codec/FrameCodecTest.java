package org.indel.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.channel.BitWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameCodecTest {
    private record Received(FrameCodec.Report report, ByteBuffer file) {}

    private static byte[] file(int length) {
        byte[] file = new byte[length];
        new Random(length).nextBytes(file);
        return file;
    }

    private static List<BitWord> frames(byte[] file, int k, double parity) throws IOException {
        var frames = new ArrayList<BitWord>();
        FrameCodec.encode(new ByteArrayInputStream(file), k, parity, frames::add);
        return frames;
    }

    private static Received receive(Iterable<BitWord> frames) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var receiver = FrameCodec.receiver()) {
            frames.forEach(receiver::accept);
            return new Received(receiver.writeTo(out), ByteBuffer.wrap(out.toByteArray()));
        }
    }

    /** The lengths of k give each of the four fields, and the last file has several groups. */
    @ParameterizedTest
    @CsvSource({
        "0, 64, 0.1",
        "1, 4000, 0.5",
        "1000, 101, 0.2",
        "1000, 107, 0.2",
        "1000, 113, 0.2",
        "1000, 119, 0.2",
        "777, 300, 0",
        "50000, 90, 0.03"
    })
    void framesMayComeShuffledRepeatedAndShortOfTheParity(int length, int k, double parity) throws IOException {
        List<BitWord> frames = frames(file(length), k, parity);
        Collections.shuffle(frames, new Random(1));
        List<BitWord> kept = frames.subList((int) (frames.size() * parity), frames.size());
        Received received = receive(Iterables.concat(kept, kept.subList(0, kept.size() / 2)));
        assertThat(received.file()).isEqualTo(ByteBuffer.wrap(file(length)));
        assertThat(received.report().intact()).isTrue();
    }

    @Test
    void beyondTheParityItWritesWhatItHasInPlace() throws IOException {
        byte[] file = file(5000);
        List<BitWord> frames = frames(file, 200, 0.05);
        int sent = frames.size();
        frames.subList(20, 60).clear();
        Received received = receive(frames);
        assertThat(received.report())
                .isEqualTo(new FrameCodec.Report(false, sent, 40, 40, 1 - (sent - 40.0) / sent, 0));
        assertThat(received.file().array())
                .hasSameSizeAs(file)
                .startsWith(Arrays.copyOf(file, 400))
                .endsWith(Arrays.copyOfRange(file, 1500, 5000));
    }

    private static byte[] otherFile(int length) {
        return Arrays.copyOfRange(file(length + 1), 1, length + 1);
    }

    private static void assertIntact(Iterable<BitWord> frames, byte[] file, long foreign) throws IOException {
        Received received = receive(frames);
        assertThat(received.file()).isEqualTo(ByteBuffer.wrap(file));
        assertThat(received.report().intact()).isTrue();
        assertThat(received.report().foreign()).isEqualTo(foreign);
    }

    @ParameterizedTest
    @CsvSource({"1000, 0", "1000, 0.05", "3000, 0.05"})
    void ofTwoFilesInARowItWritesTheFirstThatIsWhole(int otherLength, double parity) throws IOException {
        List<BitWord> first = frames(file(1000), 200, parity);
        List<BitWord> second = frames(otherFile(otherLength), 200, parity);
        first.subList(5, 5 + (int) (first.size() * parity)).clear();
        assertIntact(Iterables.concat(first, second), file(1000), second.size());
        first.subList(10, 20).clear();
        assertIntact(Iterables.concat(first, second), otherFile(otherLength), first.size());
    }

    @ParameterizedTest
    @CsvSource({"1000, 0", "1000, 0.05", "3000, 0"})
    void oneStrayFrameDoesNoHarmAnywhere(int otherLength, double parity) throws IOException {
        BitWord stray = frames(otherFile(otherLength), 200, parity).get(17);
        List<BitWord> frames = frames(file(1000), 200, parity);
        for (int at = 0; at <= frames.size(); at++) {
            var mixed = new ArrayList<>(frames);
            mixed.add(at, stray);
            assertIntact(mixed, file(1000), 1);
        }
    }

    @Test
    void aFewStraysOnBothSidesNeedNoParity() throws IOException {
        List<BitWord> strays = frames(otherFile(1000), 200, 0);
        assertIntact(
                Iterables.concat(strays.subList(3, 6), frames(file(1000), 200, 0), strays.subList(20, 22)),
                file(1000),
                5);
    }

    /** Each takes a spare frame besides the lost one. The places include 0, and the second file has two groups. */
    @ParameterizedTest
    @CsvSource({"2000, 200, 0.2", "30000, 90, 0.01"})
    void straysInThePlacesOfLostFramesAreFound(int length, int k, double parity) throws IOException {
        List<BitWord> frames = frames(file(length), k, parity);
        List<BitWord> strays = frames(otherFile(length), k, parity);
        int count = (int) (frames.size() * parity / 2);
        IntStream.range(0, count).forEach(index -> frames.set(3 * index, strays.get(3 * index)));
        Collections.shuffle(frames, new Random(1));
        assertIntact(frames, file(length), count);
    }

    @ParameterizedTest
    @CsvSource({"1000, 0", "20000, 0", "20000, 10"})
    void twoFilesOfOneSizeMayBeShuffledTogether(int length, int lost) throws IOException {
        var mixed = new ArrayList<>(frames(file(length), 200, 0.05));
        mixed.addAll(frames(otherFile(length), 200, 0.05));
        Collections.shuffle(mixed, new Random(1));
        Received received = receive(mixed.subList(lost, mixed.size()));
        assertThat(received.file()).isIn(ByteBuffer.wrap(file(length)), ByteBuffer.wrap(otherFile(length)));
        assertThat(received.report().intact()).isTrue();
        assertThat(received.report().foreign()).isBetween(mixed.size() / 2L - lost, mixed.size() / 2L);
    }

    @Test
    void messagesThatAreNoFramesAreCountedAndAloneGiveNothing() throws IOException {
        var random = new Random(1);
        List<BitWord> junk = Stream.generate(() -> BitWord.of(200, bit -> random.nextInt(2)))
                .limit(10_000)
                .toList();
        assertIntact(Iterables.concat(frames(file(1000), 200, 0), junk), file(1000), junk.size());
        assertThat(receive(List.of()).report().intact()).isFalse();
        Received lone = receive(frames(file(30_000), 200, 0).subList(0, 1));
        assertThat(lone.report()).isEqualTo(new FrameCodec.Report(false, 0, 0, 0, 1, 1));
        assertThat(lone.file().array()).isEmpty();
    }

    @Test
    void halvesOfTwoFilesFailTheChecksum() throws IOException {
        List<BitWord> frames = frames(file(1000), 200, 0.05);
        Collections.copy(frames, frames(otherFile(1000), 200, 0.05).subList(0, 20));
        assertThat(receive(frames).report().intact()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.05, 4", "0.05, 10", "0.2, 13"})
    void theParityThatItNamesServesWhenTheLastFramesAreLost(double parity, int lost) throws IOException {
        List<BitWord> frames = frames(file(940), 200, parity);
        FrameCodec.Report report =
                receive(frames.subList(0, frames.size() - lost)).report();
        assertThat(report.intact()).isFalse();
        List<BitWord> safer = frames(file(940), 200, report.parityNeeded());
        assertIntact(safer.subList(0, safer.size() - safer.size() * lost / frames.size()), file(940), 0);
    }

    @Test
    void aFileGivesTheSameFramesInEveryRelease() throws IOException {
        Hasher hasher = Hashing.sha256().newHasher();
        for (int k = 86; k < 120; k += 3) {
            frames(file(k == 86 ? 30_000 : 500), k, 0.05).forEach(frame -> hasher.putString(frame.toString(), UTF_8));
        }
        assertThat(hasher.hash().toString()).startsWith("4606dbd5ccff00de91f216770bcfd621");
    }

    @Test
    void messagesTooShortForTheHeaderAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frames(file(10_000), 30, 0.05))
                .withMessageContaining("too short");
    }
}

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

    @Test
    void framesOfAnotherFileAreIgnoredOrFailTheChecksum() throws IOException {
        List<BitWord> frames = frames(file(1000), 200, 0.05);
        assertThat(receive(Iterables.concat(frames, frames(file(3000), 200, 0))).report())
                .matches(report -> report.intact() && report.foreign() > 100);
        frames.set(3, frames(file(1001), 200, 0.05).get(3));
        assertThat(receive(frames).report().intact()).isFalse();
        assertThat(receive(List.of()).report().intact()).isFalse();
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

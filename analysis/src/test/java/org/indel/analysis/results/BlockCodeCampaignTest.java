package org.indel.analysis.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.BlockCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlockCodeCampaignTest {
    /** Sends a bit twice, and gives up if the copies differ. */
    private record Twice(String name) implements BlockCode {
        @Override
        public int length() {
            return 2;
        }

        @Override
        public int messageLength() {
            return 1;
        }

        @Override
        public Word encode(BitWord message) {
            return BitWord.of(2, k -> message.bit(0));
        }

        @Override
        public MessageDecoder decoder(InDelChannel channel) {
            return y -> Optional.of(y.slice(0, 1).asBits()).filter(first -> y.letter(0) == y.letter(1));
        }
    }

    private static final InDelChannel CHANNEL = InDelChannel.deletion(0).withSubstitutions(0.2);

    @TempDir
    private Path folder;

    private List<Row> run(String name, long trials, Shard shard, String file) throws IOException {
        try (var opened = CampaignFile.open(folder.resolve(file), Format.CSV, false)) {
            return Campaign.simulated(
                            List.of(new BlockCodePoint(CHANNEL, new Twice(name), 1)),
                            StoppingRule.exactly(trials),
                            shard,
                            2)
                    .run(opened, Campaigns.QUIET);
        }
    }

    /** Each count may be 4 standard errors off: a false alarm for one seed in 8,000. */
    @Test
    void givingUpIsAnErrorAndAWrongMessageIsCountedApart() throws IOException {
        Row row = run("twice", 10_000, Shard.WHOLE, "run.csv").get(0);
        assertThat(row.number(Column.ERRORS)).isCloseTo(3600, within(4 * 48.0));
        assertThat(row.number(Column.UNDETECTED)).isCloseTo(400, within(4 * 19.6));
        assertThat(row.has(Column.BOUND)).isFalse();
    }

    @Test
    void aResumeAndShardsGiveTheRowOfOneRun() throws IOException {
        List<Row> whole = run("twice", 1000, Shard.WHOLE, "whole.csv");
        run("twice", 300, Shard.WHOLE, "resumed.csv");
        assertThat(run("twice", 1000, Shard.WHOLE, "resumed.csv")).isEqualTo(whole);
        run("twice", 1000, new Shard(0, 2), "a.csv");
        run("twice", 1000, new Shard(1, 2), "b.csv");
        assertThat(ShardMerge.of(List.of(folder.resolve("a.csv"), folder.resolve("b.csv"))))
                .isEqualTo(whole);
    }

    @Test
    void anotherNameIsAnotherRow() throws IOException {
        run("twice", 10, Shard.WHOLE, "run.csv");
        run("=twice again", 10, Shard.WHOLE, "run.csv");
        assertThat(ResultFile.read(folder.resolve("run.csv")))
                .extracting(row -> row.text(Column.CODEBOOK))
                .containsExactly("twice", "=twice again");
    }
}

package org.indel.codec.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.internal.lattice.RowKernel;
import org.indel.codec.internal.law.OutputLaw;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
class ListDecoderTest {
    @Test
    void everyKernelHoldsTheSameListsAndDecidesAlike() {
        var channel = InDelChannel.of(0.06, 0.06, 0.7).withSubstitutions(0.01);
        var source = MarkovSource.of(0.55);
        var tree = new Tree(source, 300, 125, 20, 1);
        OutputLaw law = OutputLaw.of(channel, source);
        var random = Seed.of(1).generator();
        var outcomes = new HashSet<Boolean>();
        for (int frame = 0; frame < 30; frame++) {
            BitWord path = BitWord.of(tree.bits(), bit -> random.nextInt(2));
            Word y = channel.transmit(tree.word(path), random).y();
            Function<RowKernel, List<Object>> trace = kernel -> {
                var tested = new ArrayList<Object>();
                var result = ListDecoder.decode(
                        tree, channel, law, y, 300, found -> tested.add(found) && found.equals(path), kernel);
                outcomes.add(result.path().isPresent());
                return List.of(result, tested);
            };
            assertThat(trace.apply(RowKernel.BEST)).isEqualTo(trace.apply(RowKernel.SCALAR));
        }
        assertThat(outcomes).as("both decoded and lost frames").hasSize(2);
    }
}

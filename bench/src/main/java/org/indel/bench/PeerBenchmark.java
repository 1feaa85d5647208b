package org.indel.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.intel.gkl.pairhmm.IntelPairHmm;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.broadinstitute.gatk.nativebindings.pairhmm.HaplotypeDataHolder;
import org.broadinstitute.gatk.nativebindings.pairhmm.PairHMMNativeArguments;
import org.broadinstitute.gatk.nativebindings.pairhmm.ReadDataHolder;
import org.indel.channel.BitWord;
import org.indel.codec.Codebook;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * Intel GKL's native pair-HMM, scoring the same received words against a slice of the same codebook. Its model differs:
 * it has three states and substitutions, and so does more arithmetic for each cell.
 */
public class PeerBenchmark extends WorkloadBenchmark {
    // Phred scores. Mild ones keep GKL on its fast path: it starts again in doubles when its floats underflow.
    private static final byte BASE_QUALITY = 20;
    private static final byte GAP_OPENING = 13;
    private static final byte GAP_EXTENSION = 10;

    private static final Logger GKL_LOG = Logger.getLogger("com.intel.gkl");

    private IntelPairHmm pairHmm;
    private HaplotypeDataHolder[] codewords;
    private List<ReadDataHolder[]> received;
    private double[] likelihoods;

    @Setup
    public void prepare() {
        GKL_LOG.setLevel(Level.WARNING);
        pairHmm = new IntelPairHmm();
        checkState(pairHmm.load(null), "GKL's native library does not load here");
        var arguments = new PairHMMNativeArguments();
        arguments.maxNumberOfThreads = 1;
        pairHmm.initialize(arguments);
        Codebook slice = chosen().slice();
        codewords = new HaplotypeDataHolder[slice.size()];
        for (int message = 0; message < codewords.length; message++) {
            codewords[message] = new HaplotypeDataHolder();
            codewords[message].haplotypeBases = bases(slice.encode(message));
        }
        received = chosen().receivedWords().stream()
                .filter(word -> word.length() > 0)
                .map(word -> new ReadDataHolder[] {read(word)})
                .toList();
        likelihoods = new double[codewords.length];
    }

    @Benchmark
    public long score(Cycle cycle) {
        return cycle.through(received.size(), index -> {
            pairHmm.computeLikelihoods(received.get(index), codewords, likelihoods);
            return (int) likelihoods[0];
        });
    }

    private static ReadDataHolder read(BitWord word) {
        var read = new ReadDataHolder();
        read.readBases = bases(word);
        read.readQuals = filled(word.length(), BASE_QUALITY);
        read.insertionGOP = filled(word.length(), GAP_OPENING);
        read.deletionGOP = filled(word.length(), GAP_OPENING);
        read.overallGCP = filled(word.length(), GAP_EXTENSION);
        return read;
    }

    private static byte[] bases(BitWord word) {
        return word.toString().replace('0', 'A').replace('1', 'C').getBytes(UTF_8);
    }

    private static byte[] filled(int length, byte value) {
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, value);
        return bytes;
    }
}

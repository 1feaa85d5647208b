package org.indel.analysis.results;

import java.util.Optional;
import org.indel.analysis.experiments.Ensemble;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Bits;
import org.indel.codec.Codebook;

/** The code whose error rate a {@link Point} measures. */
public sealed interface Code {
    /** n. */
    int length();

    /** k = log₂ M. */
    double log2Size();

    /** The source of the words, if they are known to be a Markov codebook. */
    Optional<MarkovSource> markovSource();

    /** The one Markov codebook that the point's seed draws. */
    record Drawn(MarkovSource source, int length, int k) implements Code {
        public Drawn {
            Codebook.checkFits(source.alphabet(), length, k);
        }

        @Override
        public double log2Size() {
            return k;
        }

        @Override
        public Optional<MarkovSource> markovSource() {
            return Optional.of(source);
        }
    }

    /** The average over all Markov codebooks of 2^k words. */
    record Averaged(Ensemble ensemble, int k) implements Code {
        public Averaged {
            ensemble.checkSize(k);
        }

        @Override
        public int length() {
            return ensemble.n();
        }

        @Override
        public double log2Size() {
            return k;
        }

        @Override
        public Optional<MarkovSource> markovSource() {
            return Optional.of(ensemble.source());
        }
    }

    /** A user's codebook. Results know it by its fingerprint; the name is for people. */
    record Given(String name, Codebook codebook, Optional<MarkovSource> markovSource) implements Code {
        @Override
        public int length() {
            return codebook.length();
        }

        @Override
        public double log2Size() {
            return Bits.log2(codebook.size());
        }
    }
}

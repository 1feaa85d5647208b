package org.indel.codec.internal.trie;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A codebook's two tries, each built when it is first needed. They depend on no channel and no decoder. */
public final class CodebookIndex {
    /** The most memory that building both takes, for each word of a typical codebook. */
    public static final int BYTES_PER_WORD = 48;

    private final PackedWords words;
    private final Supplier<Trie> forward;
    private final Supplier<Trie> backward;

    private final Map<Function<CodebookIndex, ?>, Object> shared = new ConcurrentHashMap<>();

    public CodebookIndex(PackedWords words) {
        this.words = words;
        this.forward = Suppliers.memoize(() -> new Trie(words, Direction.FORWARD));
        this.backward = Suppliers.memoize(() -> new Trie(words, Direction.BACKWARD));
    }

    /** The lowest message of each distinct word, in no order. */
    public IntStream distinctMessages() {
        return forward.get().messages();
    }

    /** How many messages have the word whose lowest message this is. */
    public int copies(int message) {
        return forward.get().copies(message);
    }

    /** A further index, which is built once for all decoders of this codebook. */
    @SuppressWarnings("unchecked") // Each value was made by its key.
    public <T> T shared(Function<CodebookIndex, T> builder) {
        return (T) shared.computeIfAbsent(builder, key -> key.apply(this));
    }

    public PackedWords words() {
        return words;
    }

    int size() {
        return words.size();
    }

    int length() {
        return words.length();
    }

    int levels() {
        return words.chunkCount();
    }

    Trie trie(Direction direction) {
        return (direction == Direction.FORWARD ? forward : backward).get();
    }
}

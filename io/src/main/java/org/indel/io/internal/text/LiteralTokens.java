package org.indel.io.internal.text;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a printed list, matrix, set or map into tokens. JSON, Python, NumPy, MATLAB, Mathematica and R differ in their brackets
 * and separators, and all of those become the same few tokens here. Comments and wrappers such as {@code array(…, dtype=int)}
 * are dropped.
 */
final class LiteralTokens {
    private static final String OPENING = "[{(";
    private static final String CLOSING = "]})";
    private static final CharMatcher ENDS_BARE_TEXT = TextInput.BLANK
            .or(CharMatcher.anyOf(OPENING + CLOSING + ",;:=\"'#%"))
            .precomputed();
    private static final int DEEPEST = 1000;
    private static final int UNREAD = -2;

    enum Kind {
        OPEN,
        CLOSE,
        /** What follows a key: a colon, an equals sign or an arrow. */
        KEY,
        TEXT,
        END
    }

    /** What stands before a token. A line end counts only where there is no comma or semicolon. */
    enum Gap {
        SPACE,
        LINE_END,
        SEMICOLON,
        COMMA
    }

    record Token(Kind kind, String text, Gap gap, int line) {}

    private record Bracket(char closing, boolean wrapper, int line) {}

    private final TextInput input;
    private final List<Token> ahead = new ArrayList<>();
    private final Deque<Bracket> open = new ArrayDeque<>();
    private int nextCharacter = UNREAD;
    private int line;

    LiteralTokens(TextInput input) {
        this.input = input;
    }

    Token next() throws IOException {
        return ahead.isEmpty() ? scan() : ahead.remove(0);
    }

    /** A token that is still to come, counted from 0. */
    Token peek(int index) throws IOException {
        while (ahead.size() <= index) {
            ahead.add(scan());
        }
        return ahead.get(index);
    }

    private Token scan() throws IOException {
        Gap gap = Gap.SPACE;
        while (true) {
            int c = take();
            if (c < 0) {
                if (!open.isEmpty()) {
                    throw input.error(
                            line,
                            "the file ends before the bracket that opens in line " + open.element().line
                                    + " is closed");
                }
                return new Token(Kind.END, "", gap, line);
            } else if (c == ',' || c == ';' || (c == '\n' && gap == Gap.SPACE)) {
                gap = c == ',' ? Gap.COMMA : c == ';' ? Gap.SEMICOLON : Gap.LINE_END;
            } else if (!TextInput.BLANK.matches((char) c) && !skipsComment(c)) {
                Token token = token((char) c, gap);
                if (token != null) {
                    return token;
                }
            }
        }
    }

    /** The token that starts with this character; null if it is one that is dropped. */
    private @Nullable Token token(char c, Gap gap) throws IOException {
        int start = line;
        if (OPENING.indexOf(c) >= 0 || (c == '<' && takes('|'))) {
            return opening(c == '<' ? '>' : CLOSING.charAt(OPENING.indexOf(c)), false, gap);
        } else if (CLOSING.indexOf(c) >= 0 || (c == '|' && takes('>'))) {
            Bracket bracket = open.poll();
            if (bracket == null || bracket.closing != (c == '|' ? '>' : c)) {
                throw input.error(line, "this " + c + " closes no bracket");
            }
            return bracket.wrapper ? null : new Token(Kind.CLOSE, "", gap, start);
        } else if (c == ':' || c == '=' || (c == '-' && takes('>')) || (c == '<' && takes('-'))) {
            return new Token(Kind.KEY, "", gap, start);
        }
        return c == '"' || c == '\'' ? new Token(Kind.TEXT, quoted(c), gap, start) : bare(c, gap);
    }

    private @Nullable Token opening(char closing, boolean wrapper, Gap gap) {
        if (open.size() == DEEPEST) {
            throw input.error(line, "the brackets are nested too deeply here");
        }
        open.push(new Bracket(closing, wrapper, line));
        return wrapper ? null : new Token(Kind.OPEN, "", gap, line);
    }

    private @Nullable Token bare(char first, Gap gap) throws IOException {
        var text = new StringBuilder().append(first);
        while (look() >= 0
                && !ENDS_BARE_TEXT.matches((char) look())
                && look() != '|'
                && look() != '<'
                && look() != '/') {
            int c = take();
            if (c == '-' && takes('>')) {
                nextCharacter = ':'; // The arrow is a token of its own.
                break;
            }
            append(text, (char) c);
        }
        String word = text.toString();
        if (takes('(')) {
            return opening(')', word.startsWith("np.") || (look() >= 0 && OPENING.indexOf(look()) >= 0), gap);
        } else if (word.equals("Out") && takes('[')) {
            skipPast(']'); // The number of a notebook's cell.
        } else if (word.equals("b") && (look() == '"' || look() == '\'')) {
            return new Token(Kind.TEXT, quoted((char) take()), gap, line);
        } else if (word.equals("dtype") && takes('=')) {
            skipTypeName();
            return null;
        } else if (word.equals("...")) {
            throw input.error(
                    line, "the dots show that only part of the data was printed; save all of it, without dots");
        }
        return new Token(Kind.TEXT, word.equals("null") || word.equals("None") ? "" : word, gap, line);
    }

    /** Passes what follows {@code dtype=}: a name, or a quoted one such as {@code '<U4'}. */
    private void skipTypeName() throws IOException {
        while (look() >= 0 && look() != ',' && look() != '\n' && CLOSING.indexOf(look()) < 0) {
            take();
        }
    }

    private void skipPast(char end) throws IOException {
        int start = line;
        for (int c = take(); c != end; c = take()) {
            if (c < 0) {
                throw input.error(start, "the comment or label that opens here is never closed");
            }
        }
    }

    private String quoted(char quote) throws IOException {
        var text = new StringBuilder();
        for (int c = take(); c != quote; c = take()) {
            if (c < 0 || c == '\n') {
                throw input.error(line, "a quotation mark is never closed");
            }
            append(text, c == '\\' ? escaped() : (char) c);
        }
        return TextInput.BLANK.trimFrom(text);
    }

    private char escaped() throws IOException {
        int c = take();
        if (c == 'u') {
            Integer code = Ints.tryParse("" + (char) take() + (char) take() + (char) take() + (char) take(), 16);
            if (code == null) {
                throw input.error(line, "\\u needs four hexadecimal digits");
            }
            return (char) code.intValue();
        }
        int control = "bfnrt".indexOf(c);
        return control < 0 ? (char) c : "\b\f\n\r\t".charAt(control);
    }

    private void append(StringBuilder text, char c) {
        if (text.append(c).length() > TextInput.MAX_LINE) {
            throw input.error(line, "the value is longer than the limit of " + TextInput.MAX_LINE + " characters");
        }
    }

    private boolean skipsComment(int c) throws IOException {
        if (c == '#' || c == '%' || (c == '/' && takes('/'))) {
            while (look() >= 0 && look() != '\n') {
                take();
            }
            return true;
        } else if (c == '/' && takes('*')) {
            do {
                skipPast('*');
            } while (!takes('/'));
            return true;
        }
        return false;
    }

    private boolean takes(char wanted) throws IOException {
        return look() == wanted && take() == wanted;
    }

    private int look() throws IOException {
        if (nextCharacter == UNREAD) {
            line = input.lineNumber() + 1;
            nextCharacter = input.nextCharacter();
        }
        return nextCharacter;
    }

    private int take() throws IOException {
        int c = look();
        nextCharacter = UNREAD;
        return c;
    }
}

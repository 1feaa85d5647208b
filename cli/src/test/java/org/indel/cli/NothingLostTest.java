package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command meets a bad record, an interrupt and a full disk. A command that is missing from {@link #CASES} fails the test. */
@Timeout(600)
class NothingLostTest {
    private static final String PRECIOUS = "an afternoon's work\n";
    // More than a pipe holds, so that a command has read most of them once they are all written.
    private static final int RECORDS = 40_000;

    /** What a command has to show for a run that does not finish. */
    private enum Keeps {
        NOTHING,
        /** The rows of the records that it has read. */
        RECORDS,
        /** The rows of a sweep. */
        POINTS,
        /** The best code of a search. */
        CODE
    }

    /**
     * @param quick a command line that succeeds; {@code IN} stands for its input
     * @param record a good line of that input, or empty if that must be a file of its own kind
     * @param bad a command line that meets a bad record
     * @param endless a command line that does not end by itself; {@code IN} is then a pipe that stays open
     */
    private record Case(
            String name, Keeps keeps, String output, String record, String quick, String bad, String endless) {
        static Case stream(String name, String options, String record) {
            String line = name + " " + options + " IN";
            return new Case(name, Keeps.RECORDS, "out.json", record, line, line, line);
        }

        static Case sweep(String name, String quick, String endless) {
            return new Case(
                    name,
                    Keeps.POINTS,
                    "out.csv",
                    "",
                    name + " " + quick,
                    name + " --source @bad.txt " + quick,
                    name + " " + endless);
        }

        static Case whole(String name, String output, String quick, String bad, String endless) {
            return new Case(
                    name,
                    Keeps.NOTHING,
                    output,
                    "# padding",
                    name + " " + quick,
                    name + " " + bad,
                    name + " " + endless);
        }

        @Override
        public String toString() {
            return quick;
        }
    }

    private static final ImmutableList<Case> CASES = ImmutableList.of(
            Case.stream("encode", "--codebook @code.txt", "0000003"),
            Case.stream("transmit", "-d 0.1", "00110011"),
            Case.stream("decode", "--codebook @code.txt -d 0.1", "0011001"),
            Case.stream("decode", "--codebook @code.txt -d 0.1 --posterior", "0011001"),
            Case.stream("demux", "--barcodes @barcodes.txt --anchored", "ACGTTGCAAGTC"),
            Case.stream("score", "-d 0.1", "0011 001"),
            Case.sweep("bounds", "-d 0.1", "-d 0.1 --upper 2,13,14,15,16 --threads 1"),
            Case.sweep("rate", "-d 0.01 -n 8 --precision 0.1", "-d 0.01 -n 8 --precision 0.1,1e-6"),
            Case.sweep(
                    "capacity",
                    "-d 0.01 --effort quick --upper-window 3 --lower-window 2",
                    "-d 0.01 --gamma 0.5 --effort quick --lower-window 2,22 --upper-window 3"),
            Case.sweep("simulate", "-d 0.1 -n 8 -k 2 --trials 10", "-d 0.1 -n 8 -k 2 --trials 1e11"),
            Case.sweep("max-rate", "-d 0.1 -n 8 --fer 0.1", "-d 0.1 -n 8,4096 --fer 0.1"),
            Case.whole("codebook", "out.txt", "-n 8 -k 2", "-n 8 -k 2 --source @bad.txt", "--tree -n 65536 -d 0.1"),
            Case.whole(
                    "decode",
                    "out.bin",
                    "--codebook @code.txt --bytes @sent.txt",
                    "--codebook @code.txt --bytes @bad.txt",
                    "--codebook @code.txt --bytes IN"),
            new Case(
                    "design",
                    Keeps.CODE,
                    "out.txt",
                    "",
                    "design -d 0.1 -n 4 -k 1 --effort quick",
                    "design -d 0.1 --start @bad.txt",
                    "design -d 0.1 -n 32 -k 8 --effort long"),
            Case.whole("fit", "out.csv", "@pairs.txt", "@bad.txt", "IN"),
            Case.whole("inspect", "out.csv", "--codebook @code.txt", "--codebook @bad.txt", "--codebook IN"),
            Case.whole("optimise", "out.csv", "-d 0.01 --effort quick", "-d 2", "-d 0.3 --effort long"),
            Case.whole("merge", "out.csv", "@run.csv", "@run.csv @bad.txt", "IN"),
            Case.whole("plot", "out.svg", "@run.csv", "@run.csv @bad.txt", "IN"));

    @TempDir
    private static Path inputs;

    @TempDir
    private Path folder;

    @BeforeAll
    static void makeTheInputs() throws IOException {
        Run.output(inputs, "", "codebook --vt -n 8 -o @code.txt");
        Run.output(inputs, "some bytes", "encode --codebook @code.txt --bytes -o @sent.txt");
        Run.output(inputs, "", "simulate -d 0.1,0.2 -n 8 -k 3 --trials 100 -o @run.csv");
        Files.writeString(inputs.resolve("barcodes.txt"), "ACGTTGCAAGTC\nTGCAACGTTCAG\n");
        Files.writeString(inputs.resolve("pairs.txt"), "00110101 0010101\n".repeat(20));
        Files.writeString(inputs.resolve("bad.txt"), "00110011\nno such record\n");
    }

    static Stream<Case> cases() {
        return CASES.stream();
    }

    @Test
    void everyCommandIsCovered() {
        List<String> commands = Pattern.compile("(?m)^  ([a-z][a-z-]*)")
                .matcher(Splitter.on("Commands:")
                        .splitToList(Run.output(folder, "", "--help"))
                        .get(1)
                        .replaceAll("(?s)Example:.*", ""))
                .results()
                .map(name -> name.group(1))
                .toList();
        assertThat(CASES).extracting(Case::name).hasSameElementsAs(commands);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aBadRecord(Case command) throws IOException {
        Files.writeString(inputs.resolve("in.txt"), (command.record() + "\n").repeat(3) + "no such record\n");
        for (boolean exists : List.of(false, true)) {
            Path output = prepare(command, exists);
            Run run = Run.of("", 0, arguments(command.bad(), "@in.txt", output));
            assertThat(run.status()).as(run.err()).isEqualTo(2);
            Optional<String> kept = kept(output, exists, run.err());
            assertThat(kept.isPresent()).isEqualTo(command.keeps() == Keeps.RECORDS);
            kept.ifPresent(rows -> assertThat(jsonRows(rows)).isEqualTo(3));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Tag("slow")
    void anInterrupt(Case command) throws Exception {
        for (boolean exists : List.of(false, true)) {
            Path output = prepare(command, exists);
            Process process = start("unlimited", arguments(command.endless(), "/dev/stdin", output));
            try {
                if (command.endless().endsWith("IN")) {
                    process.getOutputStream()
                            .write((command.record() + "\n").repeat(RECORDS).getBytes(UTF_8));
                    process.getOutputStream().flush();
                }
                // A sweep whose first row comes at once saves it only with the next, or when it is interrupted.
                int polls = command.keeps() == Keeps.POINTS ? 1000 : Integer.MAX_VALUE;
                for (int poll = 0; poll < polls && !isUnderWay(command, output, exists); poll++) {
                    assertThat(process.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
                }
                // Unlike Process.destroy, this leaves the pipes open. The JVM treats its signal as it does Ctrl-C.
                process.toHandle().destroy();
                String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
                assertThat(process.waitFor()).as(errors).isNotZero();
                Optional<String> kept = kept(output, exists, errors);
                assertThat(kept.isPresent()).as(errors).isEqualTo(command.keeps() != Keeps.NOTHING);
                if (command.keeps() == Keeps.RECORDS) {
                    assertThat(jsonRows(kept.orElseThrow())).isBetween(1L, (long) RECORDS);
                } else if (command.keeps() == Keeps.POINTS) {
                    assertThat(Run.column(kept.orElseThrow(), "format_version"))
                            .isNotEmpty()
                            .containsOnly("1");
                } else if (command.keeps() == Keeps.CODE) {
                    assertThat(kept.orElseThrow().lines().filter(line -> line.matches("[01]{32}")))
                            .hasSize(256);
                }
            } finally {
                process.destroyForcibly();
            }
        }
    }

    /** Whether the command has finished some rows, or has started if it is to keep none. */
    private boolean isUnderWay(Case command, Path output, boolean exists) {
        File draft = output.resolveSibling("." + command.output() + ".tmp").toFile();
        return switch (command.keeps()) {
            case NOTHING -> command.endless().endsWith("IN") || draft.exists();
            case RECORDS -> draft.length() > 0;
            case POINTS, CODE ->
                command.name().equals("bounds") ? draft.length() > 0 : Files.exists(exists ? partial(output) : output);
        };
    }

    /**
     * A limit on the size of files makes a write fail as a full disk does. A stream has room for some of its rows, and ten batches
     * of {@code encode} fill that room to the last byte.
     */
    @ParameterizedTest
    @MethodSource("cases")
    @Tag("slow")
    void aFullDisk(Case command) throws Exception {
        Files.writeString(inputs.resolve("in.txt"), (command.record() + "\n").repeat(4 * RECORDS));
        boolean stream = command.keeps() == Keeps.RECORDS;
        for (boolean exists : stream ? List.of(false, true) : List.of(true)) {
            Path output = prepare(command, exists);
            Process process = start(stream ? "2000" : "0", arguments(command.quick(), "@in.txt", output));
            String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(errors).isEqualTo(1);
            assertThat(errors).contains("cannot write " + output).doesNotContain("Exception");
            Optional<String> kept = kept(output, exists, errors);
            assertThat(kept.isPresent()).isEqualTo(stream);
            kept.ifPresent(rows -> assertThat(jsonRows(rows)).isPositive());
        }
    }

    private Path prepare(Case command, boolean exists) throws IOException {
        Path output =
                Files.createDirectory(folder.resolve(exists ? "old" : "new")).resolve(command.output());
        return exists ? Files.writeString(output, PRECIOUS) : output;
    }

    private static String[] arguments(String line, String input, Path output) {
        return ObjectArrays.concat(Run.arguments(inputs, line.replace("IN", input) + " --force -o"), output.toString());
    }

    /** @param blocks the most that a file may hold, in blocks of 512 bytes */
    private static Process start(String blocks, String... arguments) throws IOException {
        ProcessBuilder java = Run.java(Lists.asList("-XX:-UsePerfData", Indel.class.getName(), arguments));
        java.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f " + blocks + "; exec \"$@\"", "sh"));
        return java.start();
    }

    private static Path partial(Path output) {
        return output.resolveSibling(output.getFileName().toString().replace(".", ".partial."));
    }

    /** Checks that an old output is as it was and that nothing is left lying about, and returns the rows that were kept. */
    private static Optional<String> kept(Path output, boolean existed, String errors) throws IOException {
        Path place = existed ? partial(output) : output;
        if (existed) {
            assertThat(output).hasContent(PRECIOUS);
        }
        assertThat(output.getParent().toFile().listFiles()).isSubsetOf(output.toFile(), place.toFile());
        if (!Files.exists(place)) {
            return Optional.empty();
        }
        assertThat(errors)
                .containsPattern("(rows|words).* are in .*"
                        + Pattern.quote(place.getFileName().toString()));
        return Optional.of(Files.readString(place));
    }

    /** The number of rows in a JSON table, which must be whole. */
    private static long jsonRows(String text) {
        assertThat(text).startsWith("[\n{").endsWith("}\n]\n");
        List<String> rows = text.lines().filter(line -> line.length() > 1).toList();
        assertThat(rows).allMatch(row -> row.matches("\\{[^{}]*},?"));
        return rows.size();
    }
}

package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.indel.cli.internal.commands.RootCommand;
import org.indel.cli.internal.terminal.Console;

/** One run of the command in this JVM. Arguments are separated by spaces, and {@code @} stands for a folder. */
record Run(int status, String out, String err) {
    static Run of(Path folder, String input, String command) {
        return of(input, 0, arguments(folder, command));
    }

    /** With both outputs on a terminal of this width, or on none if it is 0. */
    static Run of(String input, int width, String... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = RootCommand.run(
                new Console(
                        new ByteArrayInputStream(input.getBytes(UTF_8)),
                        out,
                        new PrintStream(err, true, UTF_8),
                        width,
                        width),
                arguments);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The output of a run that must succeed. */
    static String output(Path folder, String input, String command) {
        Run run = of(folder, input, command);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    static String[] arguments(Path folder, String command) {
        return Splitter.on(' ')
                .splitToStream(command)
                .map(word -> word.replace("@", folder + File.separator))
                .toArray(String[]::new);
    }

    /** Starts the command in a JVM of its own, with its standard error in {@code errors.txt}. */
    static Process start(Path folder, String javaOption, String command) throws IOException {
        var line = new ArrayList<>(List.of(javaOption, Indel.class.getName()));
        line.addAll(List.of(arguments(folder, command)));
        return java(line).redirectError(folder.resolve("errors.txt").toFile()).start();
    }

    /** This Java, with this class path. */
    static ProcessBuilder java(List<String> arguments) {
        var line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        line.addAll(arguments);
        return new ProcessBuilder(line);
    }

    /** One column of CSV output that has no quoted cells. */
    static List<String> column(String csv, String name) {
        List<List<String>> rows = csv.lines().map(Splitter.on(',')::splitToList).toList();
        assertThat(rows.get(0)).contains(name);
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name)))
                .toList();
    }
}

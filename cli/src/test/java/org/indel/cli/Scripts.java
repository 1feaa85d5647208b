package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Runs shell scripts whose programs are stand-ins that a test writes. */
record Scripts(Path folder) {
    Path write(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    /** Runs a line with only the folder {@code bin} on its path, where these real programs join the stand-ins. */
    Run run(String line, String... realPrograms) throws IOException, InterruptedException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        for (String program : realPrograms) {
            if (!Files.exists(bin.resolve(program))) {
                Path real = Splitter.on(':')
                        .splitToStream(System.getenv("PATH"))
                        .map(each -> Path.of(each, program))
                        .filter(Files::exists)
                        .findFirst()
                        .orElseThrow();
                write("bin/" + program, "exec " + real + " \"$@\"");
            }
        }
        var builder = new ProcessBuilder("/bin/sh", "-c", line)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors.txt").toFile());
        builder.environment().clear();
        builder.environment().put("PATH", bin.toString());
        Process shell = builder.start();
        String out = new String(shell.getInputStream().readAllBytes(), UTF_8);
        return new Run(shell.waitFor(), out, Files.readString(folder.resolve("errors.txt")));
    }
}

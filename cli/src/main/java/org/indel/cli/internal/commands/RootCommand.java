package org.indel.cli.internal.commands;

import java.util.List;
import org.indel.cli.internal.terminal.Console;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.cli.internal.terminal.Failures;
import org.indel.codec.internal.Kernels;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code indel} command itself, which finds the subcommand and turns every failure into one line and an exit status. */
@Command(
        name = "indel",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExample:%n",
        description = "Coding over channels that delete, insert and replace bits or DNA letters.",
        footer = {
            "  indel simulate -d 0.05 -i 0.05 --alpha 0.8 -n 32 -k 10:18:2 --decoder joint,ml",
            "",
            "Each command has its own --help. `indel bench` compares the decoders' throughput."
        })
public final class RootCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            CodebookCommand.class,
            DesignCommand.class,
            EncodeCommand.class,
            TransmitCommand.class,
            DecodeCommand.class,
            DemuxCommand.class,
            ScoreCommand.class,
            FitCommand.class,
            InspectCommand.class,
            BoundsCommand.class,
            RateCommand.class,
            OptimiseCommand.class,
            CapacityCommand.class,
            SimulateCommand.class,
            MaxRateCommand.class,
            MergeCommand.class,
            PlotCommand.class);

    private RootCommand() {}

    /** Runs a command line, and returns its exit status. */
    public static int run(Console console, String... arguments) {
        var commandLine = new CommandLine(new RootCommand(), ConsoleClient.factory(console));
        commandsFor(arguments).forEach(commandLine::addSubcommand);
        return Failures.execute(commandLine, console, arguments);
    }

    /** Reading a command's options by reflection is slow, so the others are left out when the arguments name one. */
    private static List<Class<?>> commandsFor(String... arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    /** The version, and which kernels are in use. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "indel " + RootCommand.class.getPackage().getImplementationVersion() + ", Java " + Runtime.version()
                        + ", " + Kernels.describe()
            };
        }
    }
}

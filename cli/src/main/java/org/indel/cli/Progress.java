package org.indel.cli;

import com.google.common.base.Strings;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if that is a terminal. It leaves nothing behind, and can be shown again. */
final class Progress implements AutoCloseable {
    private static final int STEPS = 100;
    private static final int WIDEST = 79;
    private static final int BAR_WIDTH = 20;
    private static final int REDRAW_MILLIS = 200;

    private final Console console;
    private @Nullable ProgressBar bar;
    private boolean interrupted;

    Progress(Console console) {
        this.console = console;
        if (console.terminal()) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::interrupt));
        }
    }

    /** After Ctrl-C the prompt should start on a clean line. */
    private synchronized void interrupt() {
        interrupted = true;
        close();
    }

    synchronized void show(double share, String detail) {
        if (!console.terminal() || interrupted) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(STEPS)
                    .setRenderer(Progress::render)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .setConsumer(
                            new ConsoleProgressBarConsumer(
                                    console.err(), Math.min(console.columns() - "^C ".length(), WIDEST)) {
                                @Override
                                public void close() {
                                    clear();
                                }
                            })
                    .continuousUpdate()
                    .build();
        }
        bar.stepTo((long) (STEPS * share)).setExtraMessage(detail);
    }

    private static String render(ProgressState state, int width) {
        String done = Strings.padEnd("=".repeat((int) (BAR_WIDTH * state.getNormalizedProgress())), BAR_WIDTH, ' ');
        Duration elapsed = state.getTotalElapsed();
        String line = String.format(
                Locale.ROOT,
                "%3d%% [%s] %d:%02d:%02d %s",
                state.getCurrent(),
                done,
                elapsed.toHours(),
                elapsed.toMinutesPart(),
                elapsed.toSecondsPart(),
                state.getExtraMessage());
        return Strings.padEnd(line, width, ' ').substring(0, Math.max(0, width));
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}

package org.indel.cli;

import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if that is a terminal. It leaves nothing behind, and can be shown again. */
final class Progress implements AutoCloseable {
    private static final int STEPS = 100;
    private static final int WIDTH = 79;
    private static final int REDRAW_MILLIS = 200;

    private final Console console;
    private @Nullable ProgressBar bar;

    Progress(Console console) {
        this.console = console;
    }

    void show(double share, String detail) {
        if (!console.terminal()) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .setConsumer(new ConsoleProgressBarConsumer(console.err(), WIDTH) {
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

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}

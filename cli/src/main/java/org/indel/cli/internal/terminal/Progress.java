package org.indel.cli.internal.terminal;

import com.google.common.base.Ascii;
import com.google.common.base.Stopwatch;
import com.google.common.base.Strings;
import com.google.common.collect.Comparators;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * How far a job has come, on standard error. A terminal gets a bar, which leaves nothing behind. A log gets a line now and
 * then. Any thread may report.
 */
public final class Progress implements AutoCloseable {
    private static final int WIDEST = 79;
    private static final int BAR_WIDTH = 20;
    private static final Duration BETWEEN_BARS = Duration.ofMillis(200);
    // The time between lines doubles from the first of these to the second, so a long log stays short.
    private static final Duration BEFORE_FIRST_LINE = Duration.ofSeconds(30);
    private static final Duration LONGEST_BETWEEN_LINES = Duration.ofMinutes(10);

    // Keeps the clock running while one step of a job takes long.
    private static final ScheduledExecutorService TIMER = Executors.newSingleThreadScheduledExecutor(
            new ThreadFactoryBuilder().setDaemon(true).build());

    private final Console console;
    private final Stopwatch clock = Stopwatch.createStarted();
    private final Thread shutdownHook = new Thread(this::end);
    private final ScheduledFuture<?> ticks;
    private volatile Duration due;
    private double share = Double.NaN;
    private String detail = "";
    private int drawn;
    private boolean suspended;
    private boolean ended;

    public Progress(Console console) {
        this.console = console;
        this.due = console.terminal() ? BETWEEN_BARS : BEFORE_FIRST_LINE;
        // After Ctrl-C the prompt should start on a clean line.
        Runtime.getRuntime().addShutdownHook(shutdownHook);
        this.ticks = TIMER.scheduleWithFixedDelay(this::refresh, 1, 1, TimeUnit.SECONDS);
    }

    /** Does some work under a bar. The work reports the share of it that is done. */
    public static <T> T during(Console console, String detail, Function<DoubleConsumer, T> work) {
        try (var progress = new Progress(console)) {
            return work.apply(share -> progress.show(share, detail));
        }
    }

    /** Whether {@link #show} would print now. A caller in a hot loop asks first. */
    boolean isDue() {
        return clock.elapsed().compareTo(due) >= 0;
    }

    /** Shows the share of the job that is done: from 0 to 1, or NaN if the job's size is not known. */
    public synchronized void show(double share, String detail) {
        this.share = share;
        this.detail = detail;
        refresh();
    }

    /** Shows nothing until the next report. */
    public synchronized void hide() {
        clear();
        detail = "";
    }

    /** As hours, minutes and seconds. */
    public static String format(Duration time) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }

    private synchronized void refresh() {
        if (detail.isEmpty() || ended || suspended || !isDue()) {
            return;
        }
        Duration elapsed = clock.elapsed();
        String time = format(elapsed);
        int percent = (int) (100 * Math.min(1, share));
        if (console.terminal()) {
            String bar = Double.isNaN(share)
                    ? ""
                    : String.format(
                            Locale.ROOT,
                            "%3d%% [%s] ",
                            percent,
                            Strings.padEnd("=".repeat(BAR_WIDTH * percent / 100), BAR_WIDTH, ' '));
            draw(Ascii.truncate(
                    bar + time + " " + detail, Math.max(0, Math.min(console.columns() - "^C ".length(), WIDEST)), ""));
            due = elapsed.plus(BETWEEN_BARS);
        } else {
            console.note((Double.isNaN(share) ? "" : percent + "% ") + "after " + time + ", " + detail);
            due = elapsed.plus(Comparators.min(elapsed, LONGEST_BETWEEN_LINES));
        }
    }

    /** Takes the bar off the terminal while something else is printed. */
    public void withoutBar(Runnable printing) {
        // The lock is not held while printing, which may block on a pipe while the workers go on reporting.
        suspend(true);
        try {
            printing.run();
        } finally {
            suspend(false);
        }
    }

    private synchronized void suspend(boolean now) {
        clear();
        suspended = now;
    }

    private void draw(String line) {
        console.err().print("\r" + Strings.padEnd(line, drawn, ' '));
        console.err().flush();
        drawn = line.length();
    }

    private void clear() {
        if (drawn > 0) {
            drawn += "^C".length();
            draw("");
            console.err().print("\r");
            console.err().flush();
        }
    }

    private synchronized void end() {
        clear();
        ended = true;
    }

    @Override
    public void close() {
        ticks.cancel(false);
        end();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook finds nothing left to clear.
        }
    }
}

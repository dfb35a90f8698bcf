package imes.ui.support;

import imes.result.RefusedException;
import imes.text.InputException;
import imes.wording.Warnings;
import imes.work.Progress;
import imes.work.Stepwise;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One line of background work, where only the latest request counts: starting again interrupts the run before, and
 * nothing more is heard of it. Call it on the window's thread.
 */
public final class Job {
    /** Why work gave no value. */
    public record Failure(boolean cancelled, String reason) {
        static final Failure CANCELLED = new Failure(true, "Cancelled.");

        static Failure of(String reason) {
            return new Failure(false, reason);
        }
    }

    /** Each report of progress repaints the window, which takes a processor from the work. */
    private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Background background;
    private final boolean cancellable;
    private @Nullable Run<?> latest;

    Job(Background background, boolean cancellable) {
        this.background = background;
        this.cancellable = cancellable;
    }

    /** {@code done} and {@code failed} run on the window's thread. Bad input goes to {@code failed} as its message. */
    public <T> void start(String label, Function<Progress, T> work, Consumer<T> done, Consumer<Failure> failed) {
        start(share -> label, work, done, failed);
    }

    public <T> void start(
            DoubleFunction<String> label, Function<Progress, T> work, Consumer<T> done, Consumer<Failure> failed) {
        start(new Run<>(label, work::apply, share -> {}, done, failed));
    }

    /** The same for work that offers what it has so far. {@code heard} gets the latest offer, if any, whenever the work gets further. */
    public <T> void startInSteps(
            String label,
            Stepwise<T> work,
            ObjDoubleConsumer<Supplier<T>> heard,
            Consumer<T> done,
            Consumer<Failure> failed) {
        AtomicReference<@Nullable Supplier<T>> offered = new AtomicReference<>();
        start(new Run<>(
                share -> label,
                run -> work.run(run, soFar -> {
                    offered.set(soFar);
                    run.report();
                }),
                share -> Optional.ofNullable(offered.get()).ifPresent(soFar -> heard.accept(soFar, share)),
                done,
                failed));
    }

    private void start(Run<?> run) {
        stop();
        latest = run;
        run.show();
        background.onWorker(run.task);
    }

    public boolean isRunning() {
        return latest != null;
    }

    /** Drops the run without a word. */
    public void stop() {
        if (latest != null) {
            latest.task.cancel(cancellable);
            latest = null;
            background.report(this, Optional.empty());
        }
    }

    void cancel() {
        Run<?> run = latest;
        if (run != null && cancellable) {
            stop();
            run.failed.accept(Failure.CANCELLED);
        }
    }

    private final class Run<T> implements Progress {
        private final DoubleFunction<String> label;
        private final DoubleConsumer advanced;
        private final Consumer<Failure> failed;
        private final FutureTask<Boolean> task;
        private final AtomicBoolean reportDue = new AtomicBoolean();
        private volatile double share;
        private volatile long reported = System.nanoTime() - REPORT_NANOS;

        Run(
                DoubleFunction<String> label,
                Function<Run<T>, T> work,
                DoubleConsumer advanced,
                Consumer<T> done,
                Consumer<Failure> failed) {
            this.label = label;
            this.advanced = advanced;
            this.failed = failed;
            task = new FutureTask<>(() -> perform(work, done), true);
        }

        private void perform(Function<Run<T>, T> work, Consumer<T> done) {
            try {
                T value = work.apply(this);
                finish(() -> done.accept(value));
            } catch (CancellationException e) {
                finish(() -> failed.accept(Failure.CANCELLED));
            } catch (InputException e) {
                finish(() -> failed.accept(Failure.of(e.inWords())));
            } catch (RefusedException e) {
                finish(() -> failed.accept(Failure.of(Warnings.of(e.reason()))));
            } catch (RuntimeException | Error e) {
                finish(() -> {
                    failed.accept(Failure.of("It failed unexpectedly."));
                    Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
                });
            }
        }

        private void finish(Runnable ending) {
            background.onWindow(() -> {
                if (equals(latest)) {
                    latest = null;
                    background.report(Job.this, Optional.empty());
                    ending.run();
                }
            });
        }

        @Override
        public void at(double now) {
            share = now;
            if (System.nanoTime() - reported >= REPORT_NANOS) {
                reported = System.nanoTime();
                report();
            }
        }

        /** There is at most one report for each turn of the window's thread. */
        void report() {
            if (reportDue.compareAndSet(false, true)) {
                background.onWindow(this::show);
            }
        }

        void show() {
            reportDue.set(false);
            if (equals(latest)) {
                background.report(
                        Job.this, Optional.of(new Background.Activity(label.apply(share), share, cancellable)));
                advanced.accept(share);
            }
        }
    }
}

package imes.ui.support;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * Holds background work while the window's thread is behind. Linux ignores Java's thread priorities, so with every processor
 * solving, the window would get only its share.
 */
public final class WindowPriority {
    private static final long LATE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** Work goes on after this, in case the window is itself waiting for it. */
    private static final long LONGEST_HOLD_MILLIS = 500;

    private final Executor window;
    private Ping latest = new Ping(System.nanoTime(), new CountDownLatch(0));

    private record Ping(long sent, CountDownLatch answered) {}

    public WindowPriority(Executor window) {
        this.window = window;
    }

    /** Returns at once unless the window has left a request unanswered for a while. */
    public void giveWay() {
        Ping ping = ping();
        try {
            if (System.nanoTime() - ping.sent > LATE_NANOS
                    && !ping.answered.await(LONGEST_HOLD_MILLIS, TimeUnit.MILLISECONDS)) {
                ping.answered.countDown();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Ping ping() {
        if (latest.answered.getCount() == 0 && System.nanoTime() - latest.sent > LATE_NANOS) {
            latest = new Ping(System.nanoTime(), new CountDownLatch(1));
            window.execute(latest.answered::countDown);
        }
        return latest;
    }
}

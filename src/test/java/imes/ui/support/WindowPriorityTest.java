package imes.ui.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WindowPriorityTest {
    private final Queue<Runnable> window = new ConcurrentLinkedQueue<>();
    private final WindowPriority priority = new WindowPriority(window::add);

    @Test
    void workIsHeldWhileTheWindowIsBehindAndAnInterruptIsKept() throws InterruptedException {
        AtomicBoolean interrupted = new AtomicBoolean();
        Thread worker = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                priority.giveWay();
            }
            interrupted.set(true);
        });

        worker.start();
        while (worker.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        worker.interrupt();
        worker.join();

        assertThat(interrupted).isTrue();
    }

    @Test
    void workGoesOnIfTheWindowNeverAnswers() {
        while (window.size() < 2) {
            priority.giveWay();
        }

        assertThat(window).hasSize(2);
    }
}

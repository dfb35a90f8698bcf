package imes.work;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** The work that some optional jobs may do together. It counts no time, so the same jobs fit on every machine. */
public final class Allowance {
    private final AtomicLong left;

    public Allowance(long multiplications) {
        left = new AtomicLong(multiplications);
    }

    /** The job is dropped, and the answer is empty, as soon as the work runs out. */
    public <T> Optional<T> attempt(Progress progress, Function<Progress, T> job) {
        try {
            spend(0);
            return Optional.of(job.apply(Progress.of(progress::at, this::spend)));
        } catch (Spent e) {
            return Optional.empty();
        }
    }

    private void spend(long work) {
        if (left.addAndGet(-work) < 0) {
            throw new Spent();
        }
    }

    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}

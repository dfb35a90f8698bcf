package imes.work;

import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;

/** Hears how far a computation is. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = share -> {};

    /** Takes the share done, from 0 to 1. */
    void at(double share);

    /** Takes work that was just done, in multiplications. */
    default void spent(long work) {}

    /** The same, for a step too small to show. Its work still counts. */
    default Progress unseen() {
        return of(share -> {}, this::spent);
    }

    static Progress of(DoubleConsumer shares, LongConsumer spending) {
        return new Progress() {
            @Override
            public void at(double share) {
                shares.accept(share);
            }

            @Override
            public void spent(long work) {
                spending.accept(work);
            }
        };
    }

    /** The progress of one of {@code count} equal parts that run one after another. */
    default Progress part(int index, int count) {
        return of(share -> at((index + share) / count), this::spent);
    }
}

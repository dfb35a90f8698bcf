package imes.work;

import java.util.function.Function;
import java.util.function.Supplier;

/** Hears what a computation has found so far: true figures, but not yet all of them. It may be called from any thread. */
@FunctionalInterface
public interface Interim<T> {
    /** Replaces any earlier offer. Most are never looked at, so {@code soFar} is called only when one is, on any thread. */
    void offer(Supplier<T> soFar);

    static <T> Interim<T> none() {
        return soFar -> {};
    }

    /** For a step whose findings {@code making} turns into this one's. */
    default <S> Interim<S> from(Function<S, T> making) {
        return soFar -> offer(() -> making.apply(soFar.get()));
    }
}

package imes.work;

import java.util.function.Function;

/** Work that may offer what it has found before it ends. */
@FunctionalInterface
public interface Stepwise<T> {
    T run(Progress progress, Interim<T> interim);

    /** For work that has nothing to offer before its end. */
    static <T> Stepwise<T> whole(Function<Progress, T> work) {
        return (progress, interim) -> work.apply(progress);
    }

    /** Makes the same of every offer as of the result. */
    default <R> Stepwise<R> map(Function<T, R> making) {
        return (progress, interim) -> making.apply(run(progress, interim.from(making)));
    }
}

package imes.work;

/** Hears how far a computation is. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = share -> {};

    /** Takes the share done, from 0 to 1. */
    void at(double share);

    /** The progress of one of {@code count} equal parts that run one after another. */
    default Progress part(int index, int count) {
        return share -> at((index + share) / count);
    }
}

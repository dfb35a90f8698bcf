package imes.queueing.model;

/** Counts the multiplications of one part's models, roughly. Searches are limited by this and never by time, so that their results repeat. */
public final class Meter {
    private long work;

    public void add(long multiplications) {
        work += multiplications;
    }

    /** The work that has not been taken yet. */
    public long counted() {
        return work;
    }

    /** The work since the last call. */
    public long take() {
        long taken = work;
        work = 0;
        return taken;
    }
}

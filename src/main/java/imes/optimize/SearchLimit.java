package imes.optimize;

/**
 * The work that one search may do. It counts passes and multiplications, never time, so that results repeat.
 *
 * @param work multiplications, which stop a search over very large passes sooner
 * @param cutoff plans that cost this much are of no use, so it is enough to show that all do
 */
record SearchLimit(int passes, long work, double cutoff) {
    /** For a proof: a few seconds at the worst. */
    static final SearchLimit PROOF = new SearchLimit(50_000, 3_000_000_000L);

    /** For each of the many searches within a search over the depot's stock, where nothing is proven anyway. */
    static final SearchLimit APPROXIMATION = new SearchLimit(400, 100_000_000L);

    /** For an item in a pool or a shared shop, where nothing is proven either. */
    static final SearchLimit SHARED = new SearchLimit(400, 1_000_000_000L);

    SearchLimit(int passes, long work) {
        this(passes, work, Double.POSITIVE_INFINITY);
    }

    SearchLimit withCutoff(double cost) {
        return new SearchLimit(passes, work, cost);
    }
}

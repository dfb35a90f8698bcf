package imes.queueing.stages;

/** The inner loop of a convolution of plain arrays. */
public final class Products {
    private static final int AT_ONCE = 4;

    private Products() {}

    /**
     * Adds some[i] · others[j] to sums[i + j], as far as the sums reach, for i from {@code from} to below {@code to} and j below
     * {@code count}.
     */
    public static void add(double[] sums, double[] some, int from, int to, double[] others, int count) {
        int end = Math.min(to, sums.length);
        for (int i = from; i < end; i += AT_ONCE) {
            addFour(sums, some, i, end, others, count);
        }
    }

    /** Four neighbouring terms share each load and each store. */
    private static void addFour(double[] sums, double[] some, int at, int end, double[] others, int count) {
        double first = some[at];
        double second = at + 1 < end ? some[at + 1] : 0;
        double third = at + 2 < end ? some[at + 2] : 0;
        double fourth = at + 3 < end ? some[at + 3] : 0;
        double back1 = 0;
        double back2 = 0;
        double back3 = 0;
        int reach = Math.min(count, sums.length - at);
        for (int j = 0; j < reach; j++) {
            double other = others[j];
            sums[at + j] += (first * other + second * back1) + (third * back2 + fourth * back3);
            back3 = back2;
            back2 = back1;
            back1 = other;
        }
        addAt(sums, at + reach, second * back1 + third * back2 + fourth * back3);
        addAt(sums, at + reach + 1, third * back1 + fourth * back2);
        addAt(sums, at + reach + 2, fourth * back1);
    }

    private static void addAt(double[] sums, int index, double term) {
        if (index < sums.length) {
            sums[index] += term;
        }
    }
}

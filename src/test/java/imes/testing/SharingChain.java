package imes.testing;

import imes.model.Item;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tiny items that share the depot's one shop and may lend, state by state. All is repaired at the depot, nothing
 * travels but loans, and each item's bases are all in one pool or in none.
 */
public final class SharingChain {
    private static final int STOCK = 0;
    private static final int INCOMING = 1;
    private static final int DEBT = 2;
    private static final int WIDTH = 3;

    private final List<Item> items;
    private final List<Shelf> sites = new ArrayList<>();
    private final int channels;

    private record Shelf(int item, PointView base) {}

    /**
     * One state.
     *
     * @param shop the sites of the units there, in order of arrival; for an item with depot stock, its first site
     * @param orders the sites that wait for a depot's spare, oldest first
     */
    private record State(List<Integer> counts, List<Integer> shop, List<Integer> orders) {
        State copy() {
            return new State(new ArrayList<>(counts), new ArrayList<>(shop), new ArrayList<>(orders));
        }

        int get(int site, int count) {
            return counts.get(WIDTH * site + count);
        }

        void add(int site, int count, int change) {
            counts.set(WIDTH * site + count, get(site, count) + change);
        }

        int uncovered(int site) {
            return Math.max(0, -get(site, STOCK)) - get(site, INCOMING);
        }
    }

    /** The state after a move, and the site that got a loan in it, or -1. */
    private record Move(State to, double rate, int borrower) {}

    private SharingChain(List<Item> items) {
        this.items = items;
        channels = Items.depot(items.get(0)).channels().orElse(Integer.MAX_VALUE);
        IntStream.range(0, items.size())
                .forEach(i -> Items.bases(items.get(i)).forEach(base -> sites.add(new Shelf(i, base))));
    }

    /** For all the bases, one item after another. */
    public static List<ServiceLevel> measure(List<Item> items) {
        SharingChain chain = new SharingChain(items);
        State start = new State(
                chain.sites.stream()
                        .flatMap(site -> Stream.of(site.base.spares(), 0, 0))
                        .toList(),
                List.of(),
                List.of());
        double[][] sums = new double[chain.sites.size()][4];
        SteadyState.of(
                        start,
                        (state, link) -> chain.moves(state).forEach(move -> link.accept(move.to, move.rate)),
                        1e-9)
                .forEach((state, chance) -> {
                    for (int site = 0; site < sums.length; site++) {
                        sums[site][0] += chain.pool(site).anyMatch(other -> state.get(other, STOCK) > 0) ? chance : 0;
                        sums[site][1] += state.get(site, STOCK) > 0 ? chance : 0;
                        sums[site][2] += chance * Math.max(0, -state.get(site, STOCK));
                    }
                    chain.moves(state).stream()
                            .filter(move -> move.borrower >= 0)
                            .forEach(move -> sums[move.borrower][3] += chance * move.rate);
                });
        return IntStream.range(0, sums.length)
                .mapToObj(i -> new ServiceLevel(
                                sums[i][0],
                                sums[i][0],
                                Double.NaN,
                                sums[i][2],
                                1 - sums[i][2] / chain.sites.get(i).base.operating())
                        .withLending(sums[i][1], sums[i][3]))
                .toList();
    }

    private List<Move> moves(State state) {
        List<Move> moves = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            PointView base = sites.get(site).base;
            if (base.operating() + state.get(site, STOCK) > 0) {
                State to = state.copy();
                moves.add(move(
                        to,
                        base.failureRate() * (base.operating() + Math.min(0, state.get(site, STOCK))),
                        fail(to, site)));
            }
            if (state.get(site, INCOMING) > 0) {
                State to = state.copy();
                to.add(site, INCOMING, -1);
                moves.add(move(
                        to,
                        state.get(site, INCOMING) / base.pool().orElseThrow().time(),
                        arrive(to, site)));
            }
        }
        for (int place = 0; place < Math.min(channels, state.shop.size()); place++) {
            State to = state.copy();
            int site = to.shop.remove(place);
            moves.add(move(to, depot(site).repairRate().orElseThrow(), repaired(to, site)));
        }
        return moves;
    }

    /** The order of the units in repair does not matter, so it is made one. The state is changed in place. */
    private Move move(State to, double rate, int borrower) {
        Collections.sort(to.shop.subList(0, Math.min(channels, to.shop.size())));
        return new Move(to, rate, borrower);
    }

    private int fail(State state, int site) {
        int tag = depot(site).spares() > 0 ? own(site).findFirst().orElseThrow() : site;
        boolean onShelf = Collections.frequency(state.shop, tag) < depot(site).spares();
        state.shop.add(tag);
        state.add(site, STOCK, -1);
        int lender = highest(site, other -> state.get(other, STOCK));
        boolean borrows = state.uncovered(site) > 0 && state.get(lender, STOCK) > 0;
        if (borrows) {
            state.add(lender, STOCK, -1);
            send(state, lender, site);
        }
        if (onShelf) {
            arrive(state, site);
        } else if (depot(site).spares() > 0) {
            state.orders.add(site);
        }
        return borrows ? site : -1;
    }

    private int repaired(State state, int site) {
        if (depot(site).spares() == 0) {
            return arrive(state, site);
        }
        Optional<Integer> oldest = state.orders.stream()
                .filter(other -> sites.get(other).item == sites.get(site).item)
                .findFirst();
        oldest.ifPresent(state.orders::remove);
        return oldest.map(other -> arrive(state, other)).orElse(-1);
    }

    private int arrive(State state, int site) {
        int neediest = highest(site, state::uncovered);
        if (state.get(site, STOCK) >= 0 && state.uncovered(neediest) > 0) {
            send(state, site, neediest);
            return neediest;
        }
        if (state.get(site, STOCK) >= 0 && state.get(site, DEBT) > 0) {
            send(state, site, highest(site, other -> -state.get(other, DEBT)));
        } else {
            state.add(site, STOCK, 1);
        }
        return -1;
    }

    private static void send(State state, int from, int to) {
        state.add(from, DEBT, -1);
        state.add(to, DEBT, 1);
        state.add(to, INCOMING, 1);
    }

    private int highest(int site, IntUnaryOperator figure) {
        return pool(site)
                .reduce((best, other) -> figure.applyAsInt(other) > figure.applyAsInt(best) ? other : best)
                .orElseThrow();
    }

    private IntStream pool(int site) {
        return sites.get(site).base.pool().isEmpty() ? IntStream.of(site) : own(site);
    }

    private IntStream own(int site) {
        return IntStream.range(0, sites.size()).filter(other -> sites.get(other).item == sites.get(site).item);
    }

    private PointView depot(int site) {
        return Items.depot(items.get(sites.get(site).item));
    }
}

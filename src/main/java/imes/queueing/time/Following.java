package imes.queueing.time;

import static java.util.Objects.requireNonNull;

import imes.model.ShopId;
import imes.model.Stock;
import imes.model.Succession;
import imes.queueing.model.MeanService;
import imes.queueing.model.Meter;
import imes.queueing.network.FamilyState;
import imes.queueing.network.FamilyTimeline;
import imes.queueing.network.Feed;
import imes.queueing.network.Outlook;
import imes.queueing.network.Span;
import imes.result.Caution;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows families that share shops through a horizon, under any stock levels. One thread uses it at a time. */
public final class Following {
    /** A month is cut into spans until the mean units away vary within each by no more than this share of their own variance. */
    private static final double SWING = 0.015;

    private static final int MOST_SPANS = 4;

    /** If a fill rate moves by this much in a month, that month and the next are cut into so many times the spans. */
    private static final double FAST = 0.08;

    /** So are they if a supplier has still to give up units with this chance. */
    private static final double GIVING_UP = 0.2;

    private static final int FINER = 2;
    private static final int MOST_ROUNDS = 12;

    /** The long run is found once no backlog moves by this share of itself and one unit. */
    private static final double AGREED = 0.002;

    /** Each keeps a few hundred bytes. */
    private static final long MOST_STATES = 1_500_000;

    private final List<FamilyTimeline> families;
    private final List<List<FamilyState.Draw>> draws;
    private final Meter meter;
    private final Moment today;

    /** The families' stocks in a month. */
    @FunctionalInterface
    public interface Levels {
        List<Stock> of(int family, int month);
    }

    /** A shared shop, or else one family's feed. */
    private record Place(int draw, Optional<ShopId> shop, int family, int feed) {}

    /** {@code chances} are those of each stage's count at the end of the span. {@code service} is empty until it is asked for. */
    private record Moment(
            List<FamilyState> states,
            List<Outlook> outlooks,
            Map<Place, double[]> chances,
            List<double[][]> backlogs,
            List<List<List<ServiceLevel>>> service) {
        Moment(
                List<FamilyState> states,
                List<Outlook> outlooks,
                Map<Place, double[]> chances,
                List<double[][]> backlogs) {
            this(states, outlooks, chances, backlogs, List.of());
        }

        Moment served() {
            return new Moment(
                    states,
                    List.of(),
                    chances,
                    backlogs,
                    outlooks.stream().map(Outlook::service).toList());
        }
    }

    /** Starts from the long run of today's fleets and stock. Throws {@link RefusedException} where the model cannot follow. A {@code small} problem may spend memory on speed. */
    public Following(List<FamilyTimeline> families, boolean small, Meter meter) {
        this.families = families;
        this.meter = meter;
        draws = RateDraws.of(families);
        if (states() > MOST_STATES) {
            throw new RefusedException(Caution.General.TOO_MUCH_TO_FOLLOW);
        }
        today = longRun(small);
    }

    public List<FamilyTimeline> families() {
        return families;
    }

    /** Stock points times months times sets of true rates, which the work and the memory follow. */
    public long states() {
        return families.stream().mapToLong(family -> family.nodes().size()).sum()
                * months()
                * draws.get(0).size();
    }

    private int months() {
        return families.get(0).months();
    }

    private Moment longRun(boolean small) {
        List<FamilyState> empty = IntStream.range(0, families.size())
                .mapToObj(family -> FamilyState.empty(families.get(family), draws.get(family), small))
                .toList();
        Levels onHand = (family, month) -> families.get(family).members().stream()
                .map(member -> member.onHand(month))
                .toList();
        Moment moment = step(new Moment(empty, List.of(), Map.of(), List.of()), Span.TODAY, onHand);
        for (int round = 1; round < MOST_ROUNDS && !moment.chances.isEmpty(); round++) {
            Moment last = moment;
            moment = step(last, Span.TODAY, onHand);
            if (moment.chances.entrySet().stream()
                    .allMatch(stage -> agree(stage.getValue(), requireNonNull(last.chances.get(stage.getKey()))))) {
                break;
            }
        }
        return new Moment(moment.states, List.of(), moment.chances, List.of());
    }

    private static boolean agree(double[] some, double[] others) {
        return Math.abs(mean(some) - mean(others)) <= AGREED * (1 + mean(some));
    }

    private static double mean(double[] chances) {
        return IntStream.range(0, chances.length)
                .mapToDouble(count -> count * chances[count])
                .sum();
    }

    /** For each family, its first months. */
    public List<List<FollowedMonth>> follow(Levels levels, int months, boolean withService, Progress progress) {
        List<List<FollowedMonth>> courses = Stream.<List<FollowedMonth>>generate(ArrayList::new)
                .limit(families.size())
                .toList();
        Moment moment = today;
        boolean fast = false;
        for (int month = 0; month < months; month++) {
            boolean wasFast = fast;
            List<Moment> spans = through(month, (wasFast ? FINER : 1) * spans(month), moment, levels, withService);
            Moment end = spans.get(spans.size() - 1);
            fast = withService && ((month > 0 && movesFast(moment, end, levels, month)) || givesUp(spans.get(0)));
            if (fast && !wasFast) {
                spans = through(month, FINER * spans.size(), moment, levels, true);
            }
            moment = spans.get(spans.size() - 1);
            for (int family = 0; family < families.size(); family++) {
                courses.get(family).add(month(spans, family));
            }
            progress.at((month + 1.0) / months);
        }
        return courses;
    }

    private List<Moment> through(int month, int count, Moment start, Levels levels, boolean withService) {
        List<Moment> spans = new ArrayList<>();
        Moment moment = start;
        for (int i = 0; i < count; i++) {
            moment = step(moment, new Span(month + (double) i / count, month + (i + 1.0) / count), levels);
            spans.add(withService ? moment.served() : moment);
        }
        return spans;
    }

    /** Whether some fill rate has moved far in a month under the same stock. */
    private boolean movesFast(Moment before, Moment after, Levels levels, int month) {
        for (int family = 0; family < families.size(); family++) {
            if (levels.of(family, month).equals(levels.of(family, month - 1))
                    && FollowedMonth.largestChange(before.service.get(family), after.service.get(family)) > FAST) {
                return true;
            }
        }
        return false;
    }

    private static boolean givesUp(Moment moment) {
        return moment.states.stream().anyMatch(state -> state.chanceOfGivingUp() > GIVING_UP);
    }

    private int spans(int month) {
        double swing = families.stream()
                .mapToDouble(family -> family.swing(month))
                .max()
                .orElse(0);
        return (int) Math.max(1, Math.min(MOST_SPANS, Math.ceil(Math.sqrt(swing / SWING))));
    }

    private FollowedMonth month(List<Moment> spans, int family) {
        double[][] backlogs = perPoint(family);
        for (Moment span : spans) {
            for (int member = 0; member < backlogs.length; member++) {
                for (int point = 0; point < backlogs[member].length; point++) {
                    backlogs[member][point] += span.backlogs.get(family)[member][point] / spans.size();
                }
            }
        }
        List<List<List<ServiceLevel>>> each = spans.stream()
                .filter(span -> !span.service.isEmpty())
                .map(span -> span.service.get(family))
                .toList();
        return new FollowedMonth(spans.get(spans.size() / 2).states.get(family), meanOf(each), backlogs);
    }

    private static List<List<ServiceLevel>> meanOf(List<List<List<ServiceLevel>>> spans) {
        if (spans.size() <= 1) {
            return spans.isEmpty() ? List.of() : spans.get(0);
        }
        return IntStream.range(0, spans.get(0).size())
                .mapToObj(member -> IntStream.range(0, spans.get(0).get(member).size())
                        .mapToObj(base -> {
                            MeanService mean = new MeanService();
                            spans.forEach(span -> mean.add(span.get(member).get(base), 1.0 / spans.size(), 1));
                            return mean.service();
                        })
                        .toList())
                .toList();
    }

    private double[][] perPoint(int family) {
        return families.get(family).atPeak().stream()
                .map(part -> new double[part.size()])
                .toArray(double[][]::new);
    }

    private Moment step(Moment last, Span span, Levels levels) {
        List<FamilyState.Step> steps = IntStream.range(0, families.size())
                .mapToObj(family -> last.states.get(family).stepInto(span, levels.of(family, span.month()), meter))
                .toList();
        Map<Place, double[]> start = withSuccessions(last.chances, span, steps, levels);
        Moment first = after(start, span, steps);
        boolean withheld = false;
        for (int family = 0; family < families.size(); family++) {
            withheld |= steps.get(family).withhold(first.states.get(family));
        }
        return withheld ? after(start, span, steps) : first;
    }

    /** The chances at a span's start, once the bases that close then have passed their scrap on. */
    private Map<Place, double[]> withSuccessions(
            Map<Place, double[]> chances, Span span, List<FamilyState.Step> steps, Levels levels) {
        Map<Place, double[]> start = chances;
        for (int family = 0; family < families.size(); family++) {
            for (Succession each : families.get(family).successions()) {
                if (each.month() != span.from()) {
                    continue;
                }
                start = new HashMap<>(start);
                List<Feed> feeds = steps.get(family).feeds(0);
                Stock before = levels.of(family, each.month() - 1).get(0);
                Stock after = levels.of(family, each.month()).get(0);
                for (int draw = 0; draw < draws.get(family).size(); draw++) {
                    double[] closed = requireNonNull(start.remove(
                            new Place(draw, Optional.empty(), family, Successions.scrapOf(each.base(), feeds))));
                    start.compute(
                            new Place(draw, Optional.empty(), family, Successions.scrapOf(each.successor(), feeds)),
                            (place, own) -> Successions.joined(each, requireNonNull(own), closed, before, after));
                }
            }
        }
        return start;
    }

    private Map<Place, List<Feed>> byPlace(List<FamilyState.Step> steps) {
        Map<Place, List<Feed>> stages = new LinkedHashMap<>();
        for (int family = 0; family < families.size(); family++) {
            for (int draw = 0; draw < draws.get(family).size(); draw++) {
                List<Feed> feeds = steps.get(family).feeds(draw);
                for (int i = 0; i < feeds.size(); i++) {
                    Optional<ShopId> shop = feeds.get(i).shared();
                    Place place = shop.isPresent() ? new Place(draw, shop, 0, 0) : new Place(draw, shop, family, i);
                    stages.computeIfAbsent(place, any -> new ArrayList<>(1)).add(feeds.get(i));
                }
            }
        }
        return stages;
    }

    private Moment after(Map<Place, double[]> start, Span span, List<FamilyState.Step> steps) {
        Map<Place, double[]> chances = new HashMap<>();
        IdentityHashMap<Feed, double[]> weights = new IdentityHashMap<>();
        IdentityHashMap<Feed, Double> waiting = new IdentityHashMap<>();
        byPlace(steps).forEach((place, feeds) -> {
            double[] first = start.getOrDefault(place, new double[] {1});
            for (Feed feed : feeds) {
                first = feed.joined(first, meter);
            }
            ShopSpan.Outcome outcome = new ShopSpan(feeds, span, first).follow(meter);
            chances.put(place, outcome.chances());
            for (int i = 0; i < feeds.size(); i++) {
                weights.put(feeds.get(i), outcome.weights().get(i));
                waiting.put(feeds.get(i), outcome.backlogs()[i]);
            }
        });
        List<FamilyState.Reached> reached = steps.stream()
                .map(step -> step.finish(feed -> requireNonNull(weights.get(feed))))
                .toList();
        return new Moment(
                reached.stream().map(FamilyState.Reached::state).toList(),
                reached.stream().map(FamilyState.Reached::outlook).toList(),
                chances,
                IntStream.range(0, steps.size())
                        .mapToObj(family -> backlogs(family, steps.get(family), waiting))
                        .toList());
    }

    private double[][] backlogs(int family, FamilyState.Step step, IdentityHashMap<Feed, Double> waiting) {
        double[][] backlogs = perPoint(family);
        for (int draw = 0; draw < draws.get(family).size(); draw++) {
            for (Feed feed : step.feeds(draw)) {
                if (feed.channels() > 0) {
                    backlogs[feed.member()][feed.point()] +=
                            draws.get(family).get(draw).weight() * requireNonNull(waiting.get(feed));
                }
            }
        }
        return backlogs;
    }
}

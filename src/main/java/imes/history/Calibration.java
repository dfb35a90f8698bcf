package imes.history;

import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses how far a group's variance ratios are widened, so that plans made from its earlier periods would have kept their
 * promise in the later ones. The trial plans have usual targets and turnarounds and not the scenario's, so that changing those
 * never changes what is learnt.
 */
final class Calibration {
    private static final double[] CUTS = {1.0 / 2, 2.0 / 3, 5.0 / 6};
    private static final double[] TARGETS = {0.9, 0.95};
    private static final double[] MONTHS_AWAY = {1, 3};

    private static final double WIDEST = 200;
    private static final int BISECTIONS = 7;

    /** For a group that has too few batches to tell. Invented negative binomial histories need about this much. */
    private static final double USUAL = 6;

    /**
     * The later periods with removals at which the group's own result counts as much as the usual one. Large batches are rare: to
     * have met one shows that they come, but to have met none shows little.
     */
    private static final double ENOUGH_TO_WIDEN = 10;

    private static final double ENOUGH_TO_NARROW = 300;

    private record Case(Counts whole, Peers.Evidence earlier, double removals, double months) {}

    private final List<Case> cases = new ArrayList<>();
    private final Tuning tuning;

    private Calibration(List<Counts> parts, Tuning tuning) {
        this.tuning = tuning;
        for (double cut : CUTS) {
            Trial trial = Trial.of(parts, cut);
            Peers peers = Peers.of(trial.earlier(), tuning.halfLife());
            for (int part = 0; part < trial.size(); part++) {
                Peers.Evidence earlier = peers.evidence(trial.earlier().get(part));
                if (earlier.seenRatio() > 1) {
                    cases.add(new Case(
                            trial.whole().get(part), earlier, trial.laterRemovals(part), trial.laterMonths(part)));
                }
            }
        }
    }

    static double widening(List<Counts> parts, Tuning tuning) {
        return new Calibration(parts, tuning).widening();
    }

    private double widening() {
        double low = 0;
        double high = shortfall(0) > 0 ? Math.log1p(WIDEST) : 0;
        for (int i = 0; i < BISECTIONS && high > 0; i++) {
            double middle = (low + high) / 2;
            if (shortfall(Math.expm1(middle)) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double tested = cases.stream()
                        .mapToDouble(each -> each.whole.withRemovals()
                                - each.earlier.counts().withRemovals())
                        .sum()
                / CUTS.length;
        double own = (low + high) / 2;
        double usual = Math.log1p(USUAL);
        double say = tested / (tested + (own > usual ? ENOUGH_TO_WIDEN : ENOUGH_TO_NARROW));
        return Peers.rounded(Math.expm1(say * own + (1 - say) * usual));
    }

    /** The share of units that was promised, less the share that was met, over all the trial plans. */
    private double shortfall(double widening) {
        Cancellation.check();
        Tuning tried = tuning.withWidening(widening);
        double expected = 0;
        double promised = 0;
        double removed = 0;
        double met = 0;
        for (Case each : cases) {
            Forecast forecast = each.earlier.forecast(tried);
            int from = each.earlier.counts().size();
            double units = forecast.rate() * each.months;
            double perPeriod =
                    units / (each.whole.observed() - each.earlier.counts().observed());
            for (double monthsAway : MONTHS_AWAY) {
                int away = (int) Math.max(1, Math.round(monthsAway / each.whole.monthsPerPeriod()));
                for (TrialStore.Level level :
                        TrialStore.levels(perPeriod * away, forecast.varianceRatio(), forecast.spread(), TARGETS)) {
                    expected += units;
                    promised += units * level.promised();
                    removed += each.removals;
                    met += TrialStore.met(each.whole, from, away, level.spares());
                }
            }
        }
        return removed == 0 ? 0 : promised / expected - met / removed;
    }
}

package imes.wording;

import imes.result.Approximation;
import imes.result.Result;
import imes.text.Numbers;
import imes.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How far approximate figures were from a simulation. The figures are those of docs/methods/validation.md, and a test holds them to it. */
public final class MeasuredError {

    /**
     * The mean and the worst error of a study. Where it has several rows for such cases, they are the largest of each.
     *
     * @param meanCost a share of the cost; NaN where the study gives none
     */
    record Study(String cases, double meanFill, double worstFill, double meanCost, double worstCost) {}

    static final Study DEPOT_STOCK = new Study("depot stock", 0.0009, 0.0101, 0.0009, 0.0049);
    static final Study SHOPS = new Study("shared shops", 0.0006, 0.0095, 0.0013, 0.022);
    static final Study POOLS = new Study("lending", 0.0010, 0.0106, 0.0051, 0.048);
    static final Study SHOPS_AND_POOLS = new Study("shared shops and lending", 0.0013, 0.0080, 0.0028, 0.024);
    static final Study UNCERTAIN = new Study("shops, lending and uncertain rates", 0.0015, 0.0160, 0.0048, 0.092);
    static final Study BATCHES = new Study("removals in batches", 0.0043, 0.0246, Double.NaN, Double.NaN);
    static final Study BATCHES_IN_POOLS = new Study("batches and lending", 0.0032, 0.022, Double.NaN, Double.NaN);
    static final Study NETWORKS = new Study("hubs and sub-parts", 0.0009, 0.0107, 0.0008, 0.014);
    static final Study MIXED_NETWORKS =
            new Study("hubs, sub-parts and shared shops, lending or uncertain rates", 0.0012, 0.0135, 0.0007, 0.0048);
    static final Study BATCHES_IN_NETWORKS = new Study("hubs, sub-parts and batches", 0.0020, 0.0235, 0.0016, 0.015);

    static final Study PLANNED_MONTHS = new Study("planned levels", 0.0015, 0.0392, Double.NaN, Double.NaN);
    static final Study HELD_MONTHS = new Study("today's stock", 0.0022, 0.0433, Double.NaN, Double.NaN);

    private MeasuredError() {}

    /** Whether a result's figures are exact and, if not, the error of the study that is most like it. */
    public static String of(Result result) {
        if (!result.method().exact()) {
            return "The figures are those of " + result.method().label()
                    + ", an approximation whose error was not measured for this plan. It can be large where shops are busy.";
        }
        Set<Approximation> causes = result.plans().stream()
                .flatMap(plan -> plan.approximations().stream())
                .collect(Collectors.toSet());
        if (causes.isEmpty()) {
            return "The figures are exact for the stated inputs, so any error is in those inputs or in the model's assumptions.";
        }
        Study study = study(
                causes, result.plans().stream().anyMatch(plan -> plan.part().isUncertain()));
        List<String> names = Labels.approximations(result.items());
        return "The figures are approximate, because of " + Words.list(names, names.size())
                + ". In simulated test cases with "
                + study.cases + ", fill rates were off by " + Numbers.fixed(100 * study.meanFill, 2)
                + " points on average and " + Numbers.fixed(100 * study.worstFill, 1) + " at worst"
                + (Double.isNaN(study.meanCost)
                        ? "."
                        : ", and costs by " + Numbers.percent(study.meanCost, 2) + " and "
                                + Numbers.percent(study.worstCost) + ".");
    }

    /**
     * Whether a schedule's figures are exact.
     *
     * @param followed whether some come from following the backlog through time
     * @param approximate whether some long-run figures are approximate
     */
    public static String ofSchedule(boolean followed, boolean approximate) {
        if (followed) {
            return "The monthly figures are approximate, since they follow each backlog through time. In simulated test cases, a month's fill rate was off by "
                    + points(PLANNED_MONTHS) + ", and by " + points(HELD_MONTHS) + ".";
        }
        return "Nothing changes in these months, so the figures are those of the long run, which are "
                + (approximate ? "approximate here." : "exact for the stated inputs.");
    }

    private static String points(Study study) {
        return Numbers.fixed(100 * study.meanFill, 2) + " points on average and "
                + Numbers.fixed(100 * study.worstFill, 1) + " at worst with " + study.cases;
    }

    private static Study study(Set<Approximation> causes, boolean uncertain) {
        boolean shops = causes.contains(Approximation.SHARED_SHOP);
        boolean pools = causes.contains(Approximation.LENDING);
        if (causes.contains(Approximation.NETWORK)) {
            if (causes.contains(Approximation.BATCHES)) {
                return BATCHES_IN_NETWORKS;
            }
            return shops || pools || uncertain ? MIXED_NETWORKS : NETWORKS;
        }
        if (causes.contains(Approximation.BATCHES)) {
            return pools ? BATCHES_IN_POOLS : BATCHES;
        }
        if (!shops && !pools) {
            return DEPOT_STOCK;
        }
        if (uncertain) {
            return UNCERTAIN;
        }
        return shops && pools ? SHOPS_AND_POOLS : shops ? SHOPS : POOLS;
    }
}

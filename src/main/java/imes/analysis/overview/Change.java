package imes.analysis.overview;

import imes.analysis.SiteResult;
import imes.result.ItemResult;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One site of one item, with the stock that it owns today and under the plan. */
record Change(SiteResult today, SiteResult planned) {
    static List<Change> of(ItemResult today, ItemResult planned) {
        return SiteResult.all(planned)
                .map(site -> new Change(new SiteResult(today, site.index()), site))
                .toList();
    }

    /** The fall in a figure from today to the plan; 0 where the site has no such figure. */
    double fall(ToDoubleFunction<SiteResult> figure) {
        double fall = figure.applyAsDouble(today) - figure.applyAsDouble(planned);
        return Double.isNaN(fall) ? 0 : fall;
    }
}

package imes.chart;

import imes.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts the network's rows in the order of its tree. */
final class NetworkOrder {
    private NetworkOrder() {}

    /**
     * Each site is followed by those that it supplies, which keep their order. A hub becomes as urgent as the most urgent of
     * them, so that no base is shown without its hubs. The rows must include the depot's.
     */
    static List<NetworkPlot.Row> asTree(List<NetworkPlot.Row> rows) {
        Set<Site> sites = rows.stream().map(NetworkPlot.Row::site).collect(Collectors.toSet());
        Map<Optional<Site>, List<NetworkPlot.Row>> supplied =
                rows.stream().collect(Collectors.groupingBy(row -> nearestAbove(row.site(), sites)));
        return branches(Optional.empty(), supplied);
    }

    /** Of the given sites, the nearest that supplies one, directly or through others. */
    static Optional<Site> nearestAbove(Site site, Set<Site> sites) {
        Optional<Site> above = site.supplier();
        while (above.isPresent() && !sites.contains(above.get())) {
            above = above.get().supplier();
        }
        return above;
    }

    private static List<NetworkPlot.Row> branches(
            Optional<Site> supplier, Map<Optional<Site>, List<NetworkPlot.Row>> supplied) {
        List<NetworkPlot.Row> ordered = new ArrayList<>();
        for (NetworkPlot.Row row : supplied.getOrDefault(supplier, List.of())) {
            List<NetworkPlot.Row> below = branches(Optional.of(row.site()), supplied);
            double urgency =
                    below.stream().mapToDouble(NetworkPlot.Row::urgency).reduce(row.urgency(), Math::max);
            ordered.add(
                    new NetworkPlot.Row(row.site(), row.service(), row.notes(), row.selected(), urgency, row.pool()));
            ordered.addAll(below);
        }
        return ordered;
    }
}

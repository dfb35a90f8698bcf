package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import imes.analysis.overview.SiteService;
import imes.model.Site;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NetworkOrderTest {
    private static NetworkPlot.Row row(Site site, double urgency) {
        return new NetworkPlot.Row(site, SiteService.NONE, List.of(), false, urgency, Optional.empty());
    }

    @Test
    void aHubStandsAboveItsBasesAndIsShownWheneverOneOfThemIs() {
        Site hub = Site.base("Hub");
        List<NetworkPlot.Row> rows = List.of(
                row(Site.DEPOT, 3),
                row(hub.supplying("East"), -0.9),
                row(Site.base("Far"), -0.95),
                row(hub.supplying("Unlisted").supplying("West"), 0.2),
                row(hub, -2));

        assertThat(NetworkOrder.asTree(rows))
                .extracting(row -> row.site().name(), NetworkPlot.Row::urgency)
                .containsExactly(
                        tuple("Depot", 3.0),
                        tuple("Far", -0.95),
                        tuple("Hub", 0.2),
                        tuple("East", -0.9),
                        tuple("West", 0.2));
    }
}

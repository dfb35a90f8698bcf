package imes.analysis.time;

import imes.model.Stock;
import imes.model.Ties;
import imes.model.TimedScenario;
import imes.result.ItemSchedule;
import imes.result.Schedule;
import imes.simulation.Estimate;
import imes.simulation.HorizonSimulator;
import imes.simulation.Simulated;
import imes.simulation.SimulatedCourse;
import imes.simulation.SimulationOptions;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A schedule's levels played through the horizon, beside the figures that were computed for them.
 *
 * @param simulated one for each of the schedule's items
 */
public record HorizonCheck(Schedule computed, List<SimulatedCourse> simulated) {
    public HorizonCheck {
        simulated = List.copyOf(simulated);
    }

    /** One base in one month in which it runs the part. */
    public record Row(SiteMonth site, int spares, Simulated.AtBase seen) {
        /** As its target measures it; NaN for a part that is refused. */
        public double computed() {
            return site.service(
                    Stocking.PLANNED, service -> service.of(site.terms().measure()));
        }

        public Estimate served() {
            return seen.of(site.terms().measure());
        }

        /** Beyond what chance explains. */
        public boolean missesTarget() {
            return served().mean() + served().halfWidth() < site.target();
        }
    }

    /** Plays each part's planned levels or, where it has none, today's stock. */
    public static HorizonCheck of(Schedule computed, SimulationOptions options, Progress progress) {
        TimedScenario whole = computed.scenario();
        List<ItemSchedule> others = computed.others().stream()
                .filter(part -> !Ties.physical(part.item().part()).isEmpty())
                .toList();
        List<List<Stock>> levels = Stream.concat(computed.items().stream(), others.stream())
                .map(Stocking.PLANNED::levels)
                .toList();
        TimedScenario played = new TimedScenario(
                whole.info(),
                whole.horizon(),
                whole.items(),
                others.stream().map(ItemSchedule::item).toList());
        return new HorizonCheck(
                computed,
                HorizonSimulator.run(played, levels, options, progress)
                        .subList(0, whole.items().size()));
    }

    /** Month by month. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (int month = 0; month < computed.scenario().horizon().months(); month++) {
            for (int i = 0; i < simulated.size(); i++) {
                SimulatedCourse.Month seen = simulated.get(i).month(month);
                SiteMonth.of(computed.items().get(i), month).stream()
                        .filter(site -> site.operating() > 0)
                        .forEach(site -> rows.add(new Row(
                                site,
                                seen.stock().level(site.index()),
                                seen.bases().get(site.index()))));
            }
        }
        return rows;
    }
}

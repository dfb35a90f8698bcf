package imes.ui.schedule;

import imes.analysis.time.HorizonCheck;
import imes.analysis.time.Timeline;
import imes.chart.Exhibit;
import imes.chart.HorizonCheckChart;
import imes.chart.ScheduleCharts;
import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.ui.workspace.Analysis;
import imes.work.Stepwise;

/** Plays the horizon's months with the schedule's stock. A try of the sliders is no part of it. */
public final class ScheduleCheckViewModel {
    private final Analysis<Exhibit> analysis;
    private long seed = 1;

    public ScheduleCheckViewModel(ScheduleViewModel schedule) {
        analysis = Analysis.ofTables(
                schedule.analysis().workspace(),
                "Simulating the schedule",
                inputs -> {
                    Stepwise<Timeline> planning = schedule.stated(inputs);
                    SimulationOptions options = SimulationOptions.of(seed, RepairTimes.EXPONENTIAL);
                    return (progress, interim) -> {
                        Timeline timeline = planning.run(progress.part(0, 2), interim.from(ScheduleViewModel::months));
                        interim.offer(() -> ScheduleViewModel.months(timeline));
                        return HorizonCheckChart.of(
                                        HorizonCheck.of(timeline.schedule(), options, progress.part(1, 2)),
                                        ScheduleCharts.caption(timeline))
                                .withNote("Seed " + options.seed() + ".");
                    };
                },
                exhibit -> exhibit);
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    /** Each press is a new run, with the next seed. */
    public void simulate() {
        seed++;
        analysis.refresh();
    }
}

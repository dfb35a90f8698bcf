package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.overview.Overview;
import imes.io.scenario.Sample;
import imes.optimize.solver.SolverOptions;
import imes.report.ChartFiles;
import imes.result.Result;
import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverviewChartsTest {
    @Test
    void everyPoolIsNamedAndEachOfItsBasesSaysWhatItBorrows(@TempDir Path folder) throws IOException {
        Draft draft = Sample.LENDING.read();
        Result plan = Fixtures.solve(draft);
        Exhibit network =
                OverviewCharts.of(Overview.of(draft, plan, SolverOptions.EXACT, Progress.NONE), Caption.of(plan));
        Path file = folder.resolve("network.svg");

        ChartFiles.write(network.draw(ChartStyle.forExport(draft.baseNames())), ChartFiles.Size.DEFAULT, file);

        String drawn = Files.readString(file);
        assertThat(drawn).contains("Pool Norway", "Pool Scotland");
        assertThat(Pattern.compile("borrows [\\d.]+/year").matcher(drawn).results())
                .hasSize(3 + 2);
    }
}

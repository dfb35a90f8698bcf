package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.overview.Overview;
import imes.io.scenario.Sample;
import imes.optimize.solver.SolverOptions;
import imes.report.ChartFiles;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Renaming;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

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
        assertThat(drawn).contains("Loans", "Pool Norway", "Pool Scotland");
        assertThat(Pattern.compile("borrows [\\d.]+/year").matcher(drawn).results())
                .hasSize(3 + 2);
    }

    @Test
    void aNarrowChartWrapsALongNameAndKeepsEveryFigureWhole() throws ParserConfigurationException {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        Draft draft = Renaming.base(airline.withItems(airline.items().subList(7, 8)), "Tromsø", "Tromsø Lufthavn");

        assertThat(textsDrawn(draft, 360))
                .contains("Tromsø", "Lufthavn")
                .anyMatch(text -> text.matches("0 → \\d"))
                .noneMatch(text -> text.endsWith("…"));
    }

    @Test
    void aNarrowChartOfSeveralPartsShortensItsNotesAndCutsNone() throws ParserConfigurationException {
        assertThat(textsDrawn(Sample.REGIONAL_AIRLINE.read(), 310))
                .anyMatch(text -> text.matches("\\d+ missed"))
                .noneMatch(text -> text.endsWith("…"));
    }

    private static List<String> textsDrawn(Draft draft, double width) throws ParserConfigurationException {
        Result plan = Fixtures.solve(draft);
        SVGGraphics2D graphics = new SVGGraphics2D(
                DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());

        OverviewCharts.of(Overview.of(draft, plan, SolverOptions.EXACT, Progress.NONE), Caption.of(plan))
                .draw(ChartStyle.forExport(draft.baseNames()))
                .draw(graphics, new Rectangle2D.Double(0, 0, width, 400));

        NodeList texts = graphics.getRoot().getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }
}

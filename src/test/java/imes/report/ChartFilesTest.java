package imes.report;

import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.Fixtures;
import imes.testing.Run;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"lone-surrogate", "noncharacter", "control-characters"})
    void anSvgIsWellFormedWhateverTheNames(String name, @TempDir Path folder) throws Exception {
        Path file = folder.resolve("chart.svg");

        Run.imes("chart", Fixtures.path("cases/" + name + ".imes"), "--kind", "cost", "--output", file)
                .succeeded();

        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getDocumentElement()
                        .getTagName())
                .isEqualTo("svg");
    }
}

package imes.io.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @TempDir
    Path project;

    @TempDir
    Path folder;

    @BeforeEach
    void writeAProject() throws IOException {
        write("docs/README.md", "# Contents\n\n[Loans](guides/pools.md#what-a-loans-cost-is-τ)");
        write("docs/guides/pools.md", """
                # Pools

                ## What a loan's `cost` is: τ

                | Base | Loans |
                |---|---|
                | 김해 | 3 |

                ![A pool](../images/pool.png) [Back](../README.md) [Up](#pools) [Web](https://example.org/a.md)
                [Sample](../../samples/a%20pool.imes) [Code](../../src/Pool.java) [Samples](../../samples)
                """);
        write("docs/images/pool.png", "picture");
        write("samples/a pool.imes", "scenario");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(project.resolve(name).getParent());
        Files.writeString(project.resolve(name), text);
    }

    @Test
    void pagesKeepTheirTablesPicturesAndLinks() throws IOException {
        Path first = new Manual(Pages.under(project)).writeTo(folder);
        assertThat(Pages.read(first).select("p a").attr("href")).isEqualTo("guides/pools.html#what-a-loans-cost-is-τ");
        Document page = Pages.read(folder.resolve("guides/pools.html"));
        assertThat(page.title()).startsWith("Pools · IMES Planner");
        assertThat(page.select("meta[charset]").attr("charset")).isEqualTo("UTF-8");
        assertThat(page.select("td").eachText()).containsExactly("김해", "3");
        assertThat(page.select("p a").eachAttr("href"))
                .containsExactly(
                        "../index.html", "#pools", "https://example.org/a.md", "../files/samples/a%20pool.imes");
        assertThat(page.select("p").text()).endsWith("Sample Code Samples");
        assertThat(folder.resolve("images/pool.png")).hasContent("picture");
        assertThat(folder.resolve("guides").resolve(page.select("link").attr("href")))
                .isNotEmptyFile();
        assertThat(Pages.brokenLinks(Pages.in(folder, ".html"))).isEmpty();
    }

    @Test
    void theCheckOfLinksFindsAMissingFileAndAMissingHeading() throws IOException {
        write("docs/README.md", "[Loans](guides/pools.md#loans)");
        assertThat(Pages.brokenLinks(Pages.in(project, ".md")))
                .satisfiesExactly(
                        first -> assertThat(first).endsWith("guides/pools.md#loans"),
                        second -> assertThat(second).endsWith("src/Pool.java"));
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamed() {
        Path file = project.resolve("docs/README.md");
        assertThatThrownBy(() -> new Manual(Pages.under(project)).writeTo(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), "could not be written");
    }
}

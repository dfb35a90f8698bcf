package imes.io.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The project's own pages. */
class DocsTest {
    private static final Path DOCS = Path.of("docs");

    @TempDir
    Path folder;

    @Test
    void everyLinkAndAnchorResolves() throws IOException {
        List<Path> pages = new ArrayList<>(Pages.in(DOCS, ".md"));
        pages.add(Path.of("README.md"));
        assertThat(Pages.brokenLinks(pages)).isEmpty();
    }

    @Test
    void theManualInTheJarHasEveryPageAndPictureAndNoBrokenLink() throws IOException {
        Manual.bundled().writeTo(folder);
        assertThat(Pages.brokenLinks(Pages.in(folder, ".html"))).isEmpty();
        assertThat(Pages.in(folder, ".xlsx")).as("the walkthrough's workbook").isNotEmpty();
        for (Path source : Pages.in(DOCS, ".md")) {
            String name = DOCS.relativize(source).toString();
            Path page = folder.resolve(name.equals("README.md") ? Manual.FIRST_PAGE : name.replace(".md", ".html"));
            assertThat(page).as("%s, which some link must lead to", source).exists();
            assertThat(Pages.read(page).select("img"))
                    .as("the pictures of %s", source)
                    .hasSameSizeAs(Pages.read(source).select("img"));
        }
    }
}

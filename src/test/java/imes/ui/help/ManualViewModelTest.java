package imes.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import imes.text.InputException;
import imes.ui.ViewModels;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ManualViewModelTest {
    @TempDir
    Path home;

    private List<String> heardOnOpening(Supplier<Path> page, Predicate<Path> browser) {
        ViewModels models = new ViewModels(home);
        new ManualViewModel(models.workspace.background(), models.prompts, page, browser).open();
        models.settle();
        return models.prompts.heard();
    }

    @Test
    void theBrowserGetsTheFirstPage() {
        List<Path> shown = new ArrayList<>();
        assertThat(heardOnOpening(() -> home.resolve("index.html"), shown::add)).isEmpty();
        assertThat(shown).containsExactly(home.resolve("index.html"));
    }

    @Test
    void withoutABrowserItSaysWhereTheManualIs() {
        Browser missing = new Browser(List.of(home.resolve("no-browser").toString()));
        assertThat(heardOnOpening(() -> home.resolve("index.html"), missing::show))
                .singleElement()
                .asString()
                .contains("No web browser", home.resolve("index.html").toString());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCommandThatFailsHasOpenedNoBrowser() {
        assertThat(new Browser(List.of("test", "-d")).show(home)).isTrue();
        assertThat(new Browser(List.of("test", "-f")).show(home)).isFalse();
    }

    @Test
    void itSaysWhyTheManualCouldNotBeWritten() {
        Supplier<Path> failing = () -> {
            throw new InputException("manual", "the disk is full.");
        };
        assertThat(heardOnOpening(failing, page -> true))
                .singleElement()
                .asString()
                .contains("could not be opened", "the disk is full");
    }

    @Test
    void anInstalledManualIsFoundBesideTheJar() throws IOException {
        String classPath = home.resolve("imes.jar") + File.pathSeparator + home.resolve("lib/other.jar");
        assertThat(ManualViewModel.installed(classPath)).isEmpty();
        Path page =
                Files.createFile(Files.createDirectory(home.resolve("manual")).resolve("index.html"));
        assertThat(ManualViewModel.installed(classPath)).hasValue(page);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theSystemsCopyIsPreferredWhileItExists() throws IOException {
        String classPath = home.resolve("imes.jar").toString();
        Path own =
                Files.createFile(Files.createDirectory(home.resolve("manual")).resolve("index.html"));
        Files.createSymbolicLink(home.resolve("system-manual"), home.resolve("doc"));
        assertThat(ManualViewModel.installed(classPath)).hasValue(own);
        Path copy = Files.createFile(Files.createDirectory(home.resolve("doc")).resolve("index.html"));
        assertThat(ManualViewModel.installed(classPath)).hasValue(copy);
    }
}

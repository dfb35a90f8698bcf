package imes.ui.help;

import imes.io.manual.Manual;
import imes.ui.support.Background;
import imes.ui.support.Job;
import imes.ui.support.Prompts;
import imes.ui.support.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Opens the manual in a web browser, or says where it is. */
public final class ManualViewModel {
    private static final String FOLDER = "manual";

    /** On Linux, a link to a copy that a confined browser may read. */
    private static final String SYSTEM_LINK = "system-manual";

    private final Job job;
    private final Prompts prompts;
    private final Supplier<Path> firstPage;
    private final Predicate<Path> browser;

    public ManualViewModel(Background background, Prompts prompts) {
        this(
                background,
                prompts,
                () -> installed(System.getProperty("java.class.path", ""))
                        .orElseGet(
                                () -> Manual.bundled().writeTo(Settings.home().resolve(FOLDER))),
                page -> Browser.ofSystem(System.getProperty("os.name", "")).show(page));
    }

    ManualViewModel(Background background, Prompts prompts, Supplier<Path> firstPage, Predicate<Path> browser) {
        this.job = background.job();
        this.prompts = prompts;
        this.firstPage = firstPage;
        this.browser = browser;
    }

    /** An installer puts the manual beside the jar, which comes first on the class path. */
    static Optional<Path> installed(String classPath) {
        Path jar = Path.of(classPath.split(File.pathSeparator, 2)[0]);
        return Stream.concat(target(jar.resolveSibling(SYSTEM_LINK)).stream(), Stream.of(jar.resolveSibling(FOLDER)))
                .map(folder -> folder.resolve(Manual.FIRST_PAGE))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Optional<Path> target(Path link) {
        try {
            return Optional.of(Files.readSymbolicLink(link));
        } catch (IOException noLink) {
            return Optional.empty();
        }
    }

    public void open() {
        job.start(
                "Opening the manual",
                progress -> unshown(firstPage.get()),
                unshown -> unshown.ifPresent(page -> prompts.tell(
                        "No web browser could be opened",
                        "To read the manual, open this file in a browser:\n\n" + page)),
                failure -> prompts.tell("The manual could not be opened", failure));
    }

    private Optional<Path> unshown(Path page) {
        return browser.test(page) ? Optional.empty() : Optional.of(page.toAbsolutePath());
    }
}

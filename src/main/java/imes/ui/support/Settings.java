package imes.ui.support;

import static java.util.stream.Collectors.joining;

import imes.io.file.AtomicFile;
import imes.io.file.FileFaults;
import imes.model.CalendarUnit;
import imes.tables.UnitNames;
import imes.text.InputException;
import imes.text.Product;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The user's preferences. Losing them does no harm, so a failure to read or write them is passed over. */
public final class Settings {
    private static final System.Logger LOG = System.getLogger(Settings.class.getName());
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties values = new Properties();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty allColumns = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<CalendarUnit>> meanTimeUnit = new SimpleObjectProperty<>(Optional.empty());

    public Settings(Path home) {
        file = home.resolve("settings.properties");
        try (Reader text = Files.newBufferedReader(file)) {
            values.load(text);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
        dark.set(get("theme").equals(Optional.of("dark")));
        dark.addListener((property, old, now) -> put("theme", now ? "dark" : "light"));
        meanTimeUnit.set(get("meanTimes").flatMap(UnitNames::named));
        meanTimeUnit.addListener((property, old, now) ->
                put("meanTimes", now.map(CalendarUnit::key).orElse("")));
    }

    /** The folder for settings, recovery files and the log. Throws {@link InputException} if it cannot be named. */
    public static Path home() {
        Map<String, String> environment = System.getenv();
        String user = System.getProperty("user.home", ".");
        String system = System.getProperty("os.name", "");
        String usual = system.startsWith("Windows")
                ? environment.getOrDefault("APPDATA", user) + "/" + Product.NAME
                : system.startsWith("Mac")
                        ? user + "/Library/Application Support/" + Product.NAME
                        : environment.getOrDefault("XDG_CONFIG_HOME", user + "/.config") + "/imes-planner";
        try {
            return FileFaults.path(environment.getOrDefault("IMES_HOME", usual));
        } catch (InputException e) {
            throw e.within("the folder for settings (IMES_HOME)");
        }
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** Whether the input tables show the columns that are not in use, too. It holds until the window closes. */
    public BooleanProperty allColumns() {
        return allColumns;
    }

    /** Empty where rates are shown as rates. */
    public ObjectProperty<Optional<CalendarUnit>> meanTimeUnit() {
        return meanTimeUnit;
    }

    /** Latest first. None is looked for, since a share that cannot be reached would hold up the menu. */
    public List<Path> recentFiles() {
        List<Path> files = new ArrayList<>();
        for (String name : get("recent").orElse("").lines().toList()) {
            try {
                files.add(Path.of(name));
            } catch (InvalidPathException e) {
                System.getLogger(Settings.class.getName())
                        .log(System.Logger.Level.DEBUG, "This locale cannot spell " + name, e);
            }
        }
        return files;
    }

    /** May be called on any thread. */
    public synchronized void addRecent(Path opened) {
        putRecent(Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recentFiles().stream()));
    }

    /** May be called on any thread. */
    public synchronized void removeRecent(Path gone) {
        putRecent(recentFiles().stream().filter(known -> !known.equals(gone)));
    }

    private void putRecent(Stream<Path> files) {
        put("recent", files.distinct().limit(MOST_RECENT).map(Path::toString).collect(joining("\n")));
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    public synchronized void put(String key, String value) {
        values.setProperty(key, value);
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            AtomicFile.write(file, out -> values.store(out, null));
        } catch (IOException | InputException e) {
            // The setting still holds until the window closes.
            LOG.log(System.Logger.Level.DEBUG, "The settings could not be saved", e);
        }
    }
}

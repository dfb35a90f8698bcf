package imes.cli;

import imes.analysis.Adjustment;
import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.SolverOptions;
import imes.result.Method;
import imes.tables.Field;
import imes.text.InputException;
import imes.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file, and the flags that pick from it, change it and say how to plan it. */
final class Input {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A scenario (.imes, .json) or a parts list (.csv, .tsv, .xlsx).")
    private Path file;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "exact (default), kim, enumeration, metric or vari-metric.")
    private Method method = Method.EXACT;

    @Option(names = "--item", paramLabel = "NAME", description = "Only this item. May be repeated.")
    private List<String> items = new ArrayList<>();

    @Option(names = "--min-fill-rate", paramLabel = "X", description = "This target at every base.")
    private @Nullable Double minFillRate;

    @Option(
            names = "--size-channels",
            description = "Choose the channels of shops that have a channelCost, and count their cost.")
    private boolean sizeChannels;

    @Option(names = "--set", paramLabel = "FIELD[@BASE]=X", description = "Set a field, at one base or all.")
    private Map<String, String> set = new LinkedHashMap<>();

    @Option(names = "--scale", paramLabel = "FIELD[@BASE]=X", description = "Multiply a field, at one base or all.")
    private Map<String, String> scale = new LinkedHashMap<>();

    @Mixin
    private ImportFlags reading = new ImportFlags();

    SolverOptions options() {
        return new SolverOptions(method, sizeChannels);
    }

    /** The scenario as the flags leave it. */
    Scenario read(Terminal terminal) {
        Scenario given = readUnchanged(terminal);
        List<Adjustment> adjustments = adjustments(given);
        return given.map(item -> Adjustment.applyAll(adjustments, item));
    }

    /** With the target that the flags give, but before {@code --set} and {@code --scale}. */
    Scenario readUnchanged(Terminal terminal) {
        return read(file, terminal);
    }

    Scenario read(Path path, Terminal terminal) {
        List<Adjustment> target = Stream.ofNullable(minFillRate)
                .map(rate -> new Adjustment(Field.MIN_FILL_RATE, Optional.empty(), Adjustment.Mode.SET, rate))
                .toList();
        Scenario whole = reading.read(path, terminal);
        List<String> names = whole.items().stream().map(Item::name).toList();
        List<String> wanted =
                items.stream().map(name -> known("--item", name, names)).toList();
        Scenario scenario = wanted.isEmpty()
                ? whole
                : whole.withItems(whole.items().stream()
                        .filter(item -> wanted.contains(item.name()))
                        .toList());
        if (sizeChannels && scenario.items().stream().noneMatch(Item::hasChannelCost)) {
            terminal.notice("No shop has a channelCost, so the channels stay as they are.");
        }
        return scenario.map(item -> Adjustment.applyAll(target, item));
    }

    List<Adjustment> adjustments(Scenario scenario) {
        return Stream.concat(
                        set.entrySet().stream().map(entry -> adjustment("--set", entry, Adjustment.Mode.SET, scenario)),
                        scale.entrySet().stream()
                                .map(entry -> adjustment("--scale", entry, Adjustment.Mode.FACTOR, scenario)))
                .toList();
    }

    private static Adjustment adjustment(
            String flag, Map.Entry<String, String> entry, Adjustment.Mode mode, Scenario scenario) {
        try {
            String[] parts = entry.getKey().split("@", 2);
            Optional<String> base =
                    parts.length == 1 ? Optional.empty() : Optional.of(known("base", parts[1], scenario.baseNames()));
            return new Adjustment(Converters.field(parts[0]), base, mode, Converters.number(entry.getValue()));
        } catch (InputException e) {
            throw e.within(flag);
        }
    }

    static String known(String flag, String given, List<String> names) {
        String name = Words.name(given);
        if (!names.contains(name)) {
            throw new InputException(
                    flag,
                    "the file has none called " + Words.quote(name) + ". Did you mean \"" + Words.nearest(name, names)
                            + "\"?");
        }
        return name;
    }
}

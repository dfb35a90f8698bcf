package imes.cli;

import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.Scenario;
import imes.model.TimedScenario;
import imes.optimize.solver.SolverOptions;
import imes.result.Method;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.TableRow;
import imes.text.InputException;
import imes.text.Words;
import imes.wording.MonthNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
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
            description =
                    "A scenario (.imes, .json) or a parts list (.csv, .tsv, .xlsx, .xls, .ods, .html, .mhtml, .xml).")
    private Path file;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "exact (default), kim, enumeration, metric or vari-metric.")
    private Method method = Method.EXACT;

    @Option(names = "--item", paramLabel = "NAME", description = "Only this part. May be repeated.")
    private List<String> items = new ArrayList<>();

    @Option(names = "--min-fill-rate", paramLabel = "X", description = "This target at every base.")
    private @Nullable Double minFillRate;

    @Option(
            names = "--size-channels",
            description = "Choose the benches of shops that have a channelCost, and count their cost.")
    private boolean sizeChannels;

    @Option(
            names = "--set",
            paramLabel = "FIELD[@BASE]=X",
            description =
                    "Set a field, at one base or all. BASE/TYPE names one fleet, and BASE/SHOP or /SHOP one shop.")
    private List<String> set = new ArrayList<>();

    @Option(names = "--scale", paramLabel = "FIELD[@BASE]=X", description = "Multiply a field, at one base or all.")
    private List<String> scale = new ArrayList<>();

    @Mixin
    private ImportFlags reading = new ImportFlags();

    SolverOptions options() {
        return new SolverOptions(method, sizeChannels);
    }

    /** The inputs as the flags leave them, for a command that answers for today's fleet. */
    Inputs read(Terminal terminal) {
        return forToday(readWithHorizon(terminal), terminal);
    }

    static Inputs forToday(Inputs inputs, Terminal terminal) {
        inputs.draft()
                .horizon()
                .ifPresent(horizon -> terminal.notice("These figures are for today's fleet, with no season. For "
                        + new MonthNames(horizon).all() + ", run imes schedule."));
        return inputs;
    }

    /** Throws if there is no horizon, or a flag asks for what a schedule cannot do. */
    TimedScenario overTime(Inputs inputs) {
        TimedScenario scenario = inputs.toTimedScenario();
        if (method != Method.EXACT) {
            throw new InputException(
                    "--method", "only the exact method follows the months of a horizon. Leave the flag out.");
        }
        if (sizeChannels) {
            throw new InputException(
                    "--size-channels",
                    "a schedule keeps the repair benches as they are. Leave the flag out, and try other benches with --set, as in --set depotChannels=3.");
        }
        return scenario;
    }

    /** As {@link #read(Terminal)}, for a command that follows the horizon if there is one. */
    Inputs readWithHorizon(Terminal terminal) {
        return changed(read(file, terminal), terminal);
    }

    /** Inputs that have something to plan for, and today's scenario of them. */
    record ToSolve(Inputs inputs, Scenario scenario) {}

    /** Unless a flag changes the tables, a large file's parts are worked out once, as it is checked. */
    ToSolve readToSolve(Terminal terminal) {
        IdentityHashMap<Draft, Scenario> checked = new IdentityHashMap<>();
        Inputs inputs = toPlan(forToday(changed(read(file, terminal, checked::put), terminal), terminal));
        Scenario known = inputs.names().isEmpty() ? checked.get(inputs.draft()) : null;
        checked.clear();
        return new ToSolve(inputs, known != null ? known : inputs.toScenario());
    }

    private Inputs changed(Inputs given, Terminal terminal) {
        Inputs changed = given.adjusted(adjustments(given, terminal));
        changed.notices().forEach(terminal::notice);
        return changed;
    }

    /** For a command that plans, and so needs something to plan for. */
    static Inputs toPlan(Inputs inputs) {
        if (!inputs.draft().statesWhatToPlanFor()) {
            throw new InputException(
                    "",
                    "no target or shortage cost is stated, so nothing asks for stock. "
                            + "Give a target, as in --min-fill-rate 0.95, or state minFillRate or shortageCost in the file.");
        }
        return inputs;
    }

    /** With the target that the flags give, but before {@code --set} and {@code --scale}. */
    Inputs readUnchanged(Terminal terminal) {
        return forToday(read(file, terminal), terminal);
    }

    Inputs read(Path path, Terminal terminal) {
        return read(path, terminal, (draft, scenario) -> {});
    }

    private Inputs read(Path path, Terminal terminal, BiConsumer<Draft, Scenario> checked) {
        List<Adjustment> target = Stream.ofNullable(minFillRate)
                .map(rate -> Adjustment.set(Field.MIN_FILL_RATE, rate))
                .toList();
        Inputs whole = Inputs.of(reading.read(
                path.equals(file) ? reading.with(List.of(path)) : List.of(path), givenFields(), terminal, checked));
        List<String> names = whole.draft().items().stream().map(ItemDraft::name).toList();
        Inputs chosen = items.isEmpty()
                ? whole
                : whole.only(
                        items.stream().map(name -> known("--item", name, names)).toList());
        if (sizeChannels && chosen.toScenario().items().stream().noneMatch(Item::hasChannelCost)) {
            terminal.notice("No shop has a channelCost, so the benches stay as they are.");
        }
        if (minFillRate != null && chosen.draft().states(Field.GROUP_FILL_RATE)) {
            terminal.notice(
                    "--min-fill-rate sets each base's own target. The classes' targets hold as well; to change them, use --set groupFillRate=X.");
        }
        return chosen.adjusted(target);
    }

    /** Those that the flags set, whatever the file says. */
    private Set<Field> givenFields() {
        Set<Field> fields = new HashSet<>();
        for (Field field : Field.ALL) {
            if (set.stream()
                            .anyMatch(
                                    change -> change.split("[@=]", 2)[0].strip().equalsIgnoreCase(field.id()))
                    || (field == Field.MIN_FILL_RATE && minFillRate != null)) {
                fields.add(field);
            }
        }
        return fields;
    }

    /** Tells of each one that would change nothing, as it was surely meant to. */
    List<Adjustment> adjustments(Inputs inputs, Terminal terminal) {
        List<Adjustment> adjustments = Stream.concat(
                        set.stream().map(entry -> adjustment("--set", entry, Adjustment.Mode.SET, inputs)),
                        scale.stream().map(entry -> adjustment("--scale", entry, Adjustment.Mode.FACTOR, inputs)))
                .toList();
        adjustments.stream()
                .filter(Adjustment::ignoresBase)
                .forEach(each -> terminal.notice(
                        each.field().id() + " has one value for all bases, so it was changed for all of them."));
        if (adjustments.stream().anyMatch(each -> each.field() == Field.SYSTEMS && each.mode() == Adjustment.Mode.SET)
                && inputs.draft().tables().fleetChanges().stream()
                        .anyMatch(row -> row.values().states(Field.SYSTEMS))) {
            terminal.notice(
                    "--set systems gives each fleet its first size. A later fleet change keeps the size that it states; --scale changes those too.");
        }
        if (!adjustments.isEmpty()) {
            Object all = planned(inputs.adjusted(adjustments));
            adjustments.stream()
                    .filter(each -> (each.mode() == Adjustment.Mode.SET || each.amount() != 1)
                            && changesNothing(each, adjustments, inputs, all))
                    .forEach(each -> terminal.notice(withoutEffect(each.field())));
        }
        return adjustments;
    }

    /** With a horizon, a change may show only in a later month. */
    private static Object planned(Inputs inputs) {
        try {
            return inputs.draft().horizon().isPresent() ? inputs.toTimedScenario() : inputs.toScenario();
        } catch (InputException e) {
            // What only stops a schedule must not stop today's plan.
            return inputs.toScenario();
        }
    }

    private static boolean changesNothing(Adjustment one, List<Adjustment> adjustments, Inputs inputs, Object all) {
        try {
            return planned(inputs.adjusted(adjustments.stream()
                            .filter(other -> !other.equals(one))
                            .toList()))
                    .equals(all);
        } catch (InputException e) {
            // The others are not valid without it.
            return false;
        }
    }

    static String withoutEffect(Field field) {
        return "Changing " + field.id()
                + " changes nothing: no chosen part depends on it, or it has that value already."
                + (field == Field.RATE_SPREAD
                        ? " A spread that is learnt from a history cannot be scaled; set it instead."
                        : "")
                + (field.workedOut() == Field.REPAIR_RATE
                        ? " The depot's is depot" + Words.capitalized(field.id()) + "."
                        : "");
    }

    private static Adjustment adjustment(String flag, String change, Adjustment.Mode mode, Inputs inputs) {
        try {
            String[] sides = change.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        "", Words.quote(change) + " has no value. Write FIELD=X, as in shortageCost=900.");
            }
            String[] parts = sides[0].split("@", 2);
            Field field = Converters.field(parts[0]);
            List<String> bases = inputs.draft().baseNames();
            String where = parts.length == 1 ? "" : parts[1];
            int slash = bases.contains(Words.name(where)) ? -1 : where.lastIndexOf('/');
            Optional<String> base = Optional.of(slash < 0 ? where : where.substring(0, slash))
                    .filter(name -> parts.length > 1 && slash != 0)
                    .map(name -> known("base", name, bases));
            Optional<String> type = slash < 0
                    ? Optional.empty()
                    : Optional.of(knownType("type", where.substring(slash + 1), field, inputs));
            Optional<CalendarUnit> unit = Converters.unit(field, sides[1]).filter(any -> mode == Adjustment.Mode.SET);
            return new Adjustment(field, base, type, mode, Converters.amount(field, sides[1], unit), unit);
        } catch (InputException e) {
            throw e.within(flag);
        }
    }

    static String knownType(String flag, String given, Field field, Inputs inputs) {
        List<TableRow> shops = inputs.draft().tables().shops();
        if (field.inShop().isPresent() && !shops.isEmpty()) {
            return known(flag, given, shops.stream().map(TableRow::name).toList());
        }
        if (inputs.draft().tables().types().isEmpty()
                || !(field.allowedAt(Level.FLEET) || field.allowedAt(Level.FITMENT))) {
            throw new InputException(flag, field.id() + " is not stated by type here. Leave the type out.");
        }
        return known(flag, given, inputs.draft().tables().types());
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

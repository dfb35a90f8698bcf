package imes.tables;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An item as it is being edited or read, which may hold bad cells.
 *
 * @param className empty if it has no class
 * @param alternates other part numbers that count as this part in stock lists and logs
 * @param values what it states for itself, for its depot and for all its bases
 * @param fittedTo its units on each type; empty if every type carries {@code perSystem}
 * @param bases what it states for single bases
 * @param subParts the parts inside it, with their shares of its repairs
 */
public record ItemDraft(
        String name,
        String description,
        String className,
        List<String> alternates,
        FieldValues values,
        List<NamedRow> fittedTo,
        List<NamedRow> bases,
        List<NamedRow> subParts) {
    public ItemDraft {
        alternates = List.copyOf(alternates);
        fittedTo = List.copyOf(fittedTo);
        bases = List.copyOf(bases);
        subParts = List.copyOf(subParts);
    }

    public static ItemDraft named(String name) {
        return new ItemDraft(name, "", "", List.of(), FieldValues.BLANK, List.of(), List.of(), List.of());
    }

    public ItemDraft withName(String replacement) {
        return new ItemDraft(replacement, description, className, alternates, values, fittedTo, bases, subParts);
    }

    public ItemDraft withDescription(String replacement) {
        return new ItemDraft(name, replacement, className, alternates, values, fittedTo, bases, subParts);
    }

    public ItemDraft withClass(String replacement) {
        return new ItemDraft(name, description, replacement, alternates, values, fittedTo, bases, subParts);
    }

    public ItemDraft withAlternates(List<String> replacement) {
        return new ItemDraft(name, description, className, replacement, values, fittedTo, bases, subParts);
    }

    public ItemDraft withValues(FieldValues replacement) {
        return new ItemDraft(name, description, className, alternates, replacement, fittedTo, bases, subParts);
    }

    public ItemDraft withFittedTo(List<NamedRow> replacement) {
        return new ItemDraft(name, description, className, alternates, values, replacement, bases, subParts);
    }

    public ItemDraft withBases(List<NamedRow> replacement) {
        return new ItemDraft(name, description, className, alternates, values, fittedTo, replacement, subParts);
    }

    public ItemDraft withSubParts(List<NamedRow> replacement) {
        return new ItemDraft(name, description, className, alternates, values, fittedTo, bases, replacement);
    }

    /** What it states for one of its sub-parts. */
    public FieldValues ofSubPart(String subPart) {
        return NamedRow.valuesOf(subParts, subPart);
    }

    public List<String> subPartNames() {
        return subParts.stream().map(NamedRow::name).toList();
    }

    /** What it states for one base. */
    public FieldValues at(String base) {
        return NamedRow.valuesOf(bases, base);
    }

    /** What it states for one type. */
    public FieldValues on(String type) {
        return NamedRow.valuesOf(fittedTo, type);
    }

    /** Whether the name, the description, the class or an alternate holds a text, which is given in lower case. */
    public boolean mentions(String text) {
        return text.isEmpty()
                || (name + "\n" + description + "\n" + className + "\n" + String.join("\n", alternates))
                        .toLowerCase(Locale.ROOT)
                        .contains(text);
    }

    /** The bases that it has a row for. */
    public List<String> baseNames() {
        return bases.stream().map(NamedRow::name).toList();
    }

    /** Its rows of a table; none of a shared one. */
    public Stream<TableRow> rows(Level level) {
        return switch (level) {
            case ITEM -> Stream.of(new TableRow(Place.item(name), values));
            case ROW -> bases.stream().map(row -> new TableRow(Place.row(name, row.name()), row.values()));
            case FITMENT -> fittedTo.stream().map(row -> new TableRow(Place.fitment(name, row.name()), row.values()));
            case SUB_PART -> subParts.stream().map(row -> new TableRow(Place.subPart(name, row.name()), row.values()));
            default -> Stream.empty();
        };
    }

    public Stream<FieldValues> allValues() {
        return Stream.concat(
                Stream.of(values),
                Stream.concat(Stream.concat(fittedTo.stream(), subParts.stream()), bases.stream())
                        .map(NamedRow::values));
    }

    ItemDraft mapValues(UnaryOperator<FieldValues> change) {
        return withValues(change.apply(values)).withBases(NamedRow.mapValues(bases, change));
    }
}

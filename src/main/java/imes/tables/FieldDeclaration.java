package imes.tables;

import imes.text.Words;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one constant of {@link Field} says about itself. Other fields are named by their keys, since they may be declared later. */
final class FieldDeclaration {
    private static final FieldDefault UNSTATED = new FieldDefault(OptionalDouble.empty(), "", false);

    final Field.Owner owner;
    final String label;
    final String key;
    final Set<Level> tables = EnumSet.noneOf(Level.class);
    String id;
    Quantity quantity;
    Range range;
    FieldDefault whenAbsent = UNSTATED;
    int since = 2;
    String help = "";
    String headers = "";

    @Nullable
    Field workedOut;

    @Nullable
    Field atBase;

    private String gives;
    private boolean mirrors;

    private FieldDeclaration(Field.Owner owner, String key, String label, Quantity quantity, Range range) {
        this.owner = owner;
        this.key = key;
        this.label = label;
        this.quantity = quantity;
        this.range = range;
        id = owner.object().isEmpty() ? key : owner.object() + Words.capitalized(key);
        gives = key;
        tables.addAll(owner.tables);
    }

    static FieldDeclaration field(Field.Owner owner, String key, String label, Quantity quantity, Range range) {
        return new FieldDeclaration(owner, key, label, quantity, range);
    }

    /** The depot's counterpart of a base's field. It takes that field's key, unit, range, default, version and alternatives. */
    static FieldDeclaration mirroring(String key, String label) {
        FieldDeclaration depot = field(Field.Owner.DEPOT, key, label, Quantity.COUNT, Range.AMOUNT);
        depot.mirrors = true;
        return depot;
    }

    /** For a field that is not inherited. */
    FieldDeclaration onlyIn(Level table) {
        tables.clear();
        return alsoIn(table);
    }

    FieldDeclaration alsoIn(Level table) {
        tables.add(table);
        return this;
    }

    /** For a planner's term, which is worked out into another field. */
    FieldDeclaration gives(String otherKey) {
        gives = otherKey;
        return this;
    }

    FieldDeclaration absent(int value) {
        whenAbsent = new FieldDefault(OptionalDouble.of(value), String.valueOf(value), false);
        return this;
    }

    FieldDeclaration absent(String words) {
        whenAbsent = new FieldDefault(OptionalDouble.empty(), words, false);
        return this;
    }

    /** For a field whose absence can also be stated in these words, as "fixed" is of a channel cost. */
    FieldDeclaration none(String words) {
        return none(words, words);
    }

    /** Where files hold another word than people read. */
    FieldDeclaration none(String words, String keyword) {
        whenAbsent = new FieldDefault(OptionalDouble.empty(), words, true, keyword);
        return this;
    }

    /** For a field whose key would not tell it from another. */
    FieldDeclaration id(String unique) {
        id = unique;
        return this;
    }

    /** The version of the scenario format that introduced it, where that is not 2. */
    FieldDeclaration since(int version) {
        since = version;
        return this;
    }

    FieldDeclaration help(String meaning) {
        help = meaning;
        return this;
    }

    /**
     * The headers that name it in a list, besides its id and label: in lower case, without units, with commas between them.
     * Those after a bar are looser: such a column gives way to one with a plainer header for the same thing.
     */
    FieldDeclaration headers(String usual) {
        headers = usual;
        return this;
    }

    /** Fills in what follows from other fields, once all exist. */
    @SuppressWarnings("ReferenceEquality") // A declared blank differs from none declared.
    void complete(Field field) {
        atBase = mirrors ? find(Field.Owner.BASE, key).orElseThrow() : field;
        if (mirrors) {
            FieldDeclaration base = atBase.declared();
            quantity = base.quantity;
            range = base.range;
            since = base.since;
            gives = base.gives;
            whenAbsent = whenAbsent == UNSTATED ? base.whenAbsent : whenAbsent;
            if (!base.tables.contains(Level.ITEM)) {
                onlyIn(Level.ITEM);
            }
        }
        workedOut = find(owner, gives).orElseThrow();
    }

    static Optional<Field> find(Field.Owner owner, String key) {
        return Field.ALL.stream()
                .filter(field -> field.owner() == owner && field.key().equals(key))
                .findFirst();
    }
}

package imes.io.importer;

import imes.tables.Draft;
import imes.tables.Field;
import java.util.Optional;
import java.util.Set;

/**
 * What lists are read into.
 *
 * @param open the scenario that they update; empty for a new one
 * @param givenLater the fields that the caller sets afterwards, and that the lists therefore need not give
 */
public record Destination(Optional<Draft> open, Set<Field> givenLater) {
    public static final Destination NEW = of(Optional.empty());

    public static Destination of(Optional<Draft> open) {
        return new Destination(open, Set.of());
    }
}

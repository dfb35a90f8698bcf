package imes.tables;

import imes.text.Fault;
import java.util.Optional;

/**
 * A fault in the tables, at the place where the value was stated or should be.
 *
 * @param field empty where the fault is in a name, or of the whole row
 * @param missing whether stating the value would mend it
 */
public record CellFault(Place place, Optional<Field> field, String advice, boolean missing) {
    static CellFault of(Place place, Field field, String advice) {
        return new CellFault(place, Optional.of(field), advice, false);
    }

    static CellFault of(Place place, String advice) {
        return new CellFault(place, Optional.empty(), advice, false);
    }

    /** {@code why} continues "the value is missing". */
    static CellFault missing(Place place, Field field, String why, String otherwise) {
        return new CellFault(
                place,
                Optional.of(field),
                "the value is missing" + why + ". Enter " + field.range().wordsAfter(Double.NaN) + otherwise + ".",
                true);
    }

    public Fault toFault() {
        if (field.isEmpty()) {
            return new Fault(place.describe(), place.describe(), advice);
        }
        if (field.get().owner() == Field.Owner.HORIZON) {
            return new Fault("horizon, " + field.get().key(), field.get().noun(), advice);
        }
        String object = field.get().owner().object();
        String inFile = (object.isEmpty() ? "" : object + ", ") + field.get().key();
        return new Fault(
                place.describe() + ", " + inFile,
                place.describe() + ", " + field.get().noun(),
                advice);
    }
}

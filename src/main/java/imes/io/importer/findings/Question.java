package imes.io.importer.findings;

import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Phrase;
import imes.text.Fault;
import java.util.function.Function;

/** Something that the user must settle. {@code place} is empty where it is about the whole list. */
public record Question(String place, Phrase advice) {
    public Fault worded(Function<ColumnRole, String> name) {
        return new Fault(place, advice.worded(name));
    }

    Question within(String list) {
        return new Question(place.isEmpty() ? list : list + ", " + place, advice);
    }
}

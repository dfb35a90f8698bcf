package imes.ui.help;

import imes.ui.support.Glossary;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The glossary, narrowed by a search. */
public final class HelpViewModel {
    public static final String ABOUT = """
            Plans spares of repairable items at bases that share a depot, exactly and with a proof.

            It starts from Tai-Young Kim's paper "An Optimal Algorithm for the IMES (Intelligent Multi-Echelon \
            Systems) with Finite Operating Capacity".

            The libraries that it uses, and their licences, are listed in THIRD-PARTY-NOTICES.md beside the app.""";

    private final StringProperty search = new SimpleStringProperty("");

    public StringProperty search() {
        return search;
    }

    public List<Glossary.Entry> entries() {
        String wanted = search.get().strip().toLowerCase(Locale.ROOT);
        return Glossary.entries().stream()
                .filter(entry -> (entry.term() + " " + entry.meaning())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .toList();
    }
}

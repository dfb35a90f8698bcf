package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.rows.ListReading;
import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.tables.NetworkEdits;
import java.util.List;

/** Joins bases to their hubs and parts to their sub-parts, across all the lists of an import. */
public final class NetworkWriter {
    private final List<ListReading> lists;
    private final Statements statements;
    private final Names names;
    private final BreakdownWriter breakdown;

    /** It must be made before any list is written, since a hub or a sub-part is known only by another row. */
    public NetworkWriter(List<ListReading> lists, Statements statements, Names names, Findings findings) {
        this.lists = lists;
        this.statements = statements;
        this.names = names;
        breakdown = new BreakdownWriter(statements, names, findings);
        for (ListReading list : lists) {
            SupplierWriter.named(list).forEach(names::expectHub);
            list.rows().stream().filter(row -> !row.parent().isEmpty()).forEach(row -> names.expectSubPart(row.item()));
        }
    }

    /** Once every list is written. */
    public void write(Converter.Settings settings, ScenarioInfo info) {
        for (ListReading list : lists) {
            new SupplierWriter(list, statements, names).write();
            breakdown.read(list, new Converter(list.columns(), list.cells(), settings, list.findings()));
            statements.flush(info);
        }
    }

    /** Adds what follows from the draft as a whole. */
    public Draft completed(Draft draft) {
        return NetworkEdits.respelled(breakdown.addTo(draft));
    }

    /** Whether the {@link #completed} draft has parts that would be sub-parts if their parent were known. */
    public boolean lacksAParent() {
        return breakdown.lacksAParent();
    }
}

package imes.tables;

import java.util.List;

/**
 * The parts that sub-parts join. They are resolved together, and a fault in one stops them all.
 *
 * @param members each after its parents, unless there are faults
 * @param faults in the way that they are joined, such as a loop
 */
public record Family(List<ItemDraft> members, List<CellFault> faults) {
    public Family {
        members = List.copyOf(members);
        faults = List.copyOf(faults);
    }
}

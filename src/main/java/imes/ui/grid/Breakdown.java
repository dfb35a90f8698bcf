package imes.ui.grid;

import imes.io.sheet.CsvWriter;
import imes.io.sheet.Delimited;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Key;
import imes.tables.Level;
import imes.text.InputException;
import imes.ui.support.Prompts;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pasted block whose headers name sub-parts and their shares. */
public record Breakdown(Workspace workspace, List<List<String>> block, boolean namesParents) {
    /** Empty for any other text. */
    public static Optional<Breakdown> of(String text, Workspace workspace) {
        List<List<String>> block;
        try {
            block = Delimited.block(text);
        } catch (InputException e) {
            // The table that it was pasted into says what is wrong with it.
            return Optional.empty();
        }
        List<GridColumn> columns = new GridColumns(workspace, true).of(Level.SUB_PART);
        if (HeadedBlock.of(block, columns).filter(Breakdown::isWhole).isPresent()) {
            return Optional.of(new Breakdown(workspace, block, true));
        }
        return HeadedBlock.of(inside("", block), columns)
                .filter(headed -> isWhole(headed) && !workspace.draft().items().isEmpty())
                .map(any -> new Breakdown(workspace, block, false));
    }

    private static boolean isWhole(HeadedBlock headed) {
        return headed.isNamed() && headed.has(Key.SUB_PART.id()) && headed.has(Field.SUB_PART_SHARE.id());
    }

    /**
     * As the Sub-parts table takes it. One that names no parent is of the selected part. With none selected the user is asked, starting
     * from {@code pointedAt}, and it is empty if they cancel.
     */
    public Optional<String> withParents(Optional<String> pointedAt) {
        return (namesParents
                        ? Optional.of(block)
                        : workspace
                                .item()
                                .map(ItemDraft::name)
                                .or(() -> askParent(pointedAt))
                                .map(parent -> inside(parent, block)))
                .map(CsvWriter::block);
    }

    private Optional<String> askParent(Optional<String> pointedAt) {
        List<String> parts =
                workspace.draft().items().stream().map(ItemDraft::name).toList();
        Prompts.Question question = new Prompts.Question(
                "parent",
                "Which part are these sub-parts inside?",
                pointedAt.filter(parts::contains).orElse(parts.get(0)),
                "",
                parts);
        return workspace.prompts().form("Paste a breakdown", List.of(question)).map(answers -> answers.get(question));
    }

    private static List<List<String>> inside(String parent, List<List<String>> block) {
        return IntStream.range(0, block.size())
                .mapToObj(row -> Stream.concat(Stream.of(row == 0 ? "Parent" : parent), block.get(row).stream())
                        .toList())
                .toList();
    }
}

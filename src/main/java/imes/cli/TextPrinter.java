package imes.cli;

import imes.analysis.overview.Overview;
import imes.analysis.supply.Wait;
import imes.model.CostBasis;
import imes.presentation.Explanation;
import imes.presentation.OverviewTables;
import imes.presentation.OverviewText;
import imes.presentation.PlanTables;
import imes.presentation.ShopTables;
import imes.presentation.SupplyTables;
import imes.presentation.SupplyText;
import imes.presentation.Table;
import imes.result.ItemResult;
import imes.result.Result;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import imes.wording.Warnings;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints tables for people, with their columns lined up. */
final class TextPrinter {
    private static final int MOST_CONCERNS = 5;

    private final PrintWriter out;

    TextPrinter(PrintWriter out) {
        this.out = out;
    }

    /** The decision first, as in the window and the report; then each item. */
    void plan(Overview overview) {
        OverviewText text = new OverviewText(overview);
        OverviewTables tables = new OverviewTables(overview);
        line(text.summary());
        text.concerns(MOST_CONCERNS).forEach(concern -> line("! " + concern));
        out.println();
        table(tables.todayAgainstPlan());
        table(tables.actions().without("description", "unitPrice"));
        table(tables.channels());
        result(overview.result());
    }

    void result(Result result) {
        Units units = Units.of(result);
        for (ItemResult item : result.items()) {
            Result alone = new Result(result.info(), result.method(), List.of(item));
            line((item.item().name() + " " + item.item().description()).strip() + ": "
                    + Labels.status(item).toLowerCase(Locale.ROOT)
                    + item.plan()
                            .filter(plan -> item.item().costBasis() != CostBasis.NONE)
                            .map(plan -> ", " + units.amount(plan.cost()))
                            .orElse(""));
            if (item.plan().isPresent()) {
                rows(PlanTables.sites(alone));
                Wait.atBases(item).stream()
                        .max(Comparator.comparingDouble(Wait::total))
                        .ifPresent(wait -> line("The longest wait: " + new SupplyText(units).of(wait)));
            }
            if (!item.descent().isEmpty()) {
                line("Descent in " + Words.count(item.descent().size(), "iteration") + ":");
                rows(PlanTables.descent(alone).without("item"));
            }
            Warnings.ofItself(item, units).forEach(warning -> line("! " + warning));
            out.println();
        }

        table(SupplyTables.breakdown(result));
        table(new ShopTables(result).shops());
        line(Explanation.summary(result));
        if (result.plans().stream().anyMatch(plan -> plan.part().isNetworked())) {
            line(
                    "To see why stock is held at each site, run analyze with --kind supply. To see what hubs and sub-parts save, use --kind network.");
        }
    }

    void table(Table table) {
        if (table.rows() > 0) {
            line(table.title());
            rows(table.withoutBlankColumns());
            out.println();
        }
    }

    void blankLine() {
        out.println();
    }

    void line(String text) {
        if (!text.isEmpty()) {
            out.println(Words.printable(text));
        }
    }

    private void rows(Table table) {
        boolean units =
                table.columns().stream().anyMatch(column -> !column.unit().isEmpty());
        StringBuilder[] lines = Stream.generate(StringBuilder::new)
                .limit(table.rows() + (units ? 2 : 1))
                .toArray(StringBuilder[]::new);
        for (Table.Column column : table.columns()) {
            List<String> cells = Stream.concat(
                            Stream.of(column.label(), column.unit()).limit(units ? 2 : 1),
                            IntStream.range(0, table.rows())
                                    .mapToObj(row -> column.at(row).show()))
                    .toList();
            int widest = cells.stream().mapToInt(TextPrinter::width).max().orElseThrow();
            for (int i = 0; i < lines.length; i++) {
                String padding = " ".repeat(widest - width(cells.get(i)));
                lines[i].append("  ").append(column.numeric() ? padding + cells.get(i) : cells.get(i) + padding);
            }
        }
        for (StringBuilder line : lines) {
            line(line.toString().stripTrailing());
        }
    }

    /** Korean, Chinese and Japanese characters take two cells of a terminal. */
    private static int width(String text) {
        int width = text.length();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            width += (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60) ? 1 : 0;
        }
        return width;
    }
}

package imes.advice;

import com.fasterxml.jackson.databind.JsonNode;
import imes.testing.Fixtures;
import imes.testing.Run;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs commands on the scenarios in which features meet. */
final class Advice {
    private Advice() {}

    static Path file(String name) {
        return Fixtures.path("advice/" + name + ".imes");
    }

    static Run run(String command, String name, Object... flags) {
        return Run.imes(
                Stream.concat(Stream.of(command, file(name)), Stream.of(flags)).toArray());
    }

    static JsonNode json(String command, String name, Object... flags) {
        return Run.json(
                Stream.concat(Stream.of(command, file(name)), Stream.of(flags)).toArray());
    }

    static String text(String command, String name, Object... flags) {
        return run(command, name, flags).succeeded().out();
    }

    static double totalCost(String name, Object... flags) {
        return json("solve", name, flags).get("totalCost").asDouble();
    }

    /** The rows of an analysis's table. */
    static JsonNode rows(JsonNode analysis, String title) {
        return analysis.get("tables")
                .valueStream()
                .filter(table -> table.get("title").asText().startsWith(title))
                .findFirst()
                .orElseThrow()
                .get("rows");
    }

    static double sum(JsonNode rows, String field) {
        return rows.valueStream().mapToDouble(row -> row.get(field).asDouble()).sum();
    }
}

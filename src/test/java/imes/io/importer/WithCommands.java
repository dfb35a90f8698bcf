package imes.io.importer;

import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.testing.Fixtures;
import imes.testing.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands on the lists among the fixtures, and on lists that a test writes out. */
abstract class WithCommands {
    static final String PARTS =
            "Part number,Site,Installed,Hours run per year,MTBUR (hours),TAT (days),Unit price\nPMP-8,Alder,20,3000,6000,30,100\nVLV-1,Birch,10,3000,6000,30,";

    @TempDir
    Path folder;

    Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Bars divide the arguments. One that names a file of the test's or a fixture stands for that file. */
    Run run(String command) {
        List<Object> arguments = new ArrayList<>();
        for (String word : command.split("\\|", -1)) {
            if (!word.matches("[\\w-]+\\.(?:csv|xlsx?|imes|json|m?html)")) {
                arguments.add(word);
            } else if (Files.exists(folder.resolve(word)) || word.startsWith("out")) {
                arguments.add(folder.resolve(word));
            } else {
                arguments.add(Fixtures.path("lists/" + word));
            }
        }
        return Run.imes(arguments.toArray());
    }

    Draft convert(String arguments) {
        String[] split = arguments.split("(?=\\|--)", 2);
        run("convert|" + split[0] + "|out.imes|--tables" + (split.length > 1 ? split[1] : ""))
                .succeeded();
        return Fixtures.draft(folder.resolve("out.imes"));
    }

    String refusal(String arguments) {
        return run("evaluate|" + arguments).refusal();
    }

    /** A field's values at every base that states it, or else the parts' own. */
    static List<Double> stated(Draft draft, Field field) {
        return draft.items().stream()
                .flatMap(ItemDraft::allValues)
                .filter(values -> values.states(field))
                .map(values -> values.number(field, CalendarUnit.DAY))
                .toList();
    }
}

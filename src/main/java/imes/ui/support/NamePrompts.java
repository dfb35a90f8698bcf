package imes.ui.support;

import imes.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Asks for a name that is free, or makes one up. */
public final class NamePrompts {
    private NamePrompts() {}

    public static Optional<String> ask(Prompts prompts, String title, String old, List<String> taken) {
        Optional<String> name = prompts.text(title, "New name", old).map(Words::name);
        while (name.filter(given -> given.isEmpty() || (!given.equals(old) && taken.contains(given)))
                .isPresent()) {
            name = prompts.text(
                            title,
                            name.get().isEmpty() ? "Enter a name" : "That name is taken. Enter another",
                            name.get())
                    .map(Words::name);
        }
        return name;
    }

    /** Such as "Base 3". */
    public static String numbered(String stem, List<String> taken) {
        return firstFree(Stream.iterate(taken.size() + 1, n -> n + 1).map(n -> stem + " " + n), taken);
    }

    public static String copyOf(String name, List<String> taken) {
        return firstFree(Stream.iterate(1, n -> n + 1).map(n -> name + " copy" + (n == 1 ? "" : " " + n)), taken);
    }

    private static String firstFree(Stream<String> names, List<String> taken) {
        Set<String> used = new HashSet<>(taken);
        return names.filter(name -> !used.contains(name)).findFirst().orElseThrow();
    }
}

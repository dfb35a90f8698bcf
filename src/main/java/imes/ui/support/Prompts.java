package imes.ui.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions that a view model may put to the user. Each waits for its answer; empty means cancelled. */
public interface Prompts {
    Optional<Path> fileToOpen(String title, FileType type);

    /** The answer ends in an extension of one of the types, and the user has agreed to replace it if it exists. */
    Optional<Path> fileToSave(String title, String suggestedName, List<FileType> types);

    /** The first choice is the default. */
    Optional<String> choose(String question, String detail, List<String> choices);

    Optional<String> text(String title, String label, String initial);

    void tell(String headline, String detail);
}

package imes.ui.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The questions that a view model may put to the user. Each waits for its answer; empty means cancelled. */
public interface Prompts {
    Optional<Path> fileToOpen(String title, FileType type);

    /** None if cancelled. */
    List<Path> filesToOpen(String title, FileType type);

    /** The answer ends in an extension of one of the types, and the user has agreed to replace it if it exists. */
    Optional<Path> fileToSave(String title, String suggestedName, List<FileType> types);

    /** The first choice is the default. */
    Optional<Answer> choose(String question, String detail, List<Answer> choices);

    Optional<String> text(String title, String label, String initial);

    /** An answer for each question; a blank one is empty. */
    Optional<Map<Question, String>> form(String title, List<Question> questions);

    void tell(String headline, String detail);

    /** Tells of a failure, unless the user cancelled the work. */
    default void tell(String headline, Job.Failure failure) {
        if (!failure.cancelled()) {
            tell(headline, failure.reason());
        }
    }

    /** The answers that a question may offer. */
    enum Answer {
        SAVE("Save"),
        SAVE_AS("Save as…"),
        DONT_SAVE("Don't save"),
        OVERWRITE("Overwrite"),
        REPLACE("Replace"),
        RECOVER("Recover"),
        DISCARD("Discard");

        private final String label;

        Answer(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** One line of a form. {@code hint} shows while it is blank. With {@code choices}, the answer is one of them. */
    record Question(String id, String label, String initial, String hint, List<String> choices) {
        public Question(String id, String label, String initial, String hint) {
            this(id, label, initial, hint, List.of());
        }
    }
}

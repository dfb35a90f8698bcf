package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.ui.support.FileType;
import imes.ui.support.Prompts;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** Answers a view model's questions from a script, and keeps what it was told. An unscripted question is cancelled. */
public final class ScriptedPrompts implements Prompts {
    private final Deque<Object> answers = new ConcurrentLinkedDeque<>();
    private final List<String> heard = new CopyOnWriteArrayList<>();

    public void willAnswer(Object... next) {
        answers.addAll(List.of(next));
    }

    public List<String> heard() {
        return heard;
    }

    private <T> Optional<T> answer(String question, Class<T> type) {
        heard.add(question);
        return Optional.ofNullable(answers.poll()).map(type::cast);
    }

    @Override
    public Optional<Path> fileToOpen(String title, FileType type) {
        return answer(title, Path.class);
    }

    @Override
    public Optional<Path> fileToSave(String title, String suggestedName, List<FileType> types) {
        return answer(title, Path.class);
    }

    @Override
    public Optional<Answer> choose(String question, String detail, List<Answer> choices) {
        Optional<Answer> answer = answer(question, Answer.class);
        answer.ifPresent(choice -> assertThat(choices).contains(choice));
        return answer;
    }

    @Override
    public Optional<String> text(String title, String label, String initial) {
        return answer(label, String.class);
    }

    @Override
    public void tell(String headline, String detail) {
        heard.add(headline + ": " + detail);
    }

    @Override
    public List<Path> filesToOpen(String title, FileType type) {
        return fileToOpen(title, type).stream().toList();
    }

    @Override
    @SuppressWarnings("unchecked")
    public Optional<Map<Question, String>> form(String title, List<Question> questions) {
        return answer(title, Map.class)
                .map(given -> questions.stream()
                        .collect(Collectors.toMap(
                                question -> question,
                                question -> ((Map<String, String>) given)
                                        .getOrDefault(question.id(), question.initial()))));
    }
}

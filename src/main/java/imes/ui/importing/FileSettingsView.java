package imes.ui.importing;

import imes.io.file.CodePages;
import imes.io.file.TextFile;
import imes.io.importer.mapping.Mapping;
import imes.model.CalendarUnit;
import imes.ui.controls.Controls;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;

/** How the files were saved: their encoding, decimal mark and time unit, and what to do about hidden and merged cells. */
final class FileSettingsView extends FlowPane {
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "CP949",
            "CP932",
            "GB18030",
            "Big5",
            "UTF-16LE",
            "x-MacRoman");

    private final ImportViewModel model;
    private final Map<Charset, String> previews = new LinkedHashMap<>();

    FileSettingsView(ImportViewModel model) {
        this.model = model;
        getStyleClass().add("bar");
    }

    void show(Optional<ImportViewModel.Preview> preview) {
        Mapping mapping = model.mapping().getValue();
        getChildren().clear();
        encoding(mapping, preview.map(shown -> shown.lists().encodings()).orElse(List.of()));
        setting(
                "Decimal mark",
                List.of('.', ','),
                mapping.decimalMark(),
                mark -> mark == '.' ? "Point" : "Comma",
                "",
                Mapping::withDecimalMark);
        setting(
                "Time unit where none is stated",
                List.of(CalendarUnit.values()),
                mapping.timeUnit(),
                CalendarUnit::key,
                "",
                Mapping::withTimeUnit);
        for (Mapping.Option option : Mapping.Option.values()) {
            if (mapping.options().contains(option)
                    || preview.filter(shown -> shown.read().offered().contains(option))
                            .isPresent()) {
                BooleanProperty on = new SimpleBooleanProperty(mapping.options().contains(option));
                CheckBox box = Controls.check(
                        "option-" + option.name().toLowerCase(Locale.ROOT),
                        switch (option) {
                            case SKIP_HIDDEN_ROWS -> "Skip hidden rows";
                            case MERGED_MEANS_EACH -> "A merged number is each one's";
                            case DAY_FIRST -> "Day first";
                            case MONTH_FIRST -> "Month first";
                        },
                        on);
                box.selectedProperty()
                        .addListener((property, old, now) -> model.change(known -> known.with(option, now)));
                getChildren().add(box);
            }
        }
    }

    /** The likely ones come first, each with some of the file's words as they would read. */
    private void encoding(Mapping mapping, List<CodePages.Guess> guesses) {
        guesses.stream()
                .filter(guess -> !guess.preview().isEmpty())
                .forEach(guess -> previews.put(guess.charset(), guess.preview()));
        Function<Charset, String> name = charset -> charset.name()
                + Optional.ofNullable(previews.get(charset))
                        .map(words -> ": " + words)
                        .orElse("");
        setting(
                "Encoding",
                Stream.concat(previews.keySet().stream(), ENCODINGS.stream().map(TextFile::charset))
                        .distinct()
                        .toList(),
                mapping.encoding(),
                name,
                guesses.stream()
                        .map(guess -> guess.charset().name())
                        .findFirst()
                        .orElse(""),
                Mapping::withEncoding);
    }

    private <T> void setting(
            String label,
            List<T> options,
            Optional<T> chosen,
            Function<T, String> name,
            String found,
            BiFunction<Mapping, Optional<T>, Mapping> change) {
        ObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(chosen);
        value.addListener((property, old, now) -> model.change(mapping -> change.apply(mapping, now)));
        List<Optional<T>> all = Stream.concat(
                        Stream.of(Optional.<T>empty()), options.stream().map(Optional::of))
                .toList();
        String automatic = found.isEmpty() || chosen.isPresent() ? "Automatic" : "Automatic: " + found;
        getChildren()
                .add(Controls.labelled(
                        label,
                        Controls.choice(
                                "setting-" + getChildren().size(),
                                all,
                                value,
                                option -> option.map(name).orElse(automatic))));
    }
}

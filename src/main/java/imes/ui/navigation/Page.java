package imes.ui.navigation;

import imes.ui.controls.PageView;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * One page of the window. Its view is made when it is first shown.
 *
 * @param section empty if it is only ever about one part
 * @param purpose what it is for, in one sentence
 * @param wanted whether it is listed, as long as it needs no first step; the other pages wait in a menu
 * @param links the ids of the pages that its heading leads to
 */
public record Page(
        Optional<Section> section,
        String id,
        String title,
        String purpose,
        Supplier<PageView> view,
        OnPart onPart,
        BooleanSupplier wanted,
        List<FirstStep> steps,
        List<String> links) {

    /** Where it stands under one part's tables. */
    public enum OnPart {
        TAB,
        MENU,
        NOWHERE
    }

    public static Page of(Section section, String title, String purpose, Supplier<PageView> view) {
        return new Page(
                Optional.of(section),
                idOf(title),
                title,
                purpose,
                view,
                OnPart.NOWHERE,
                () -> true,
                List.of(),
                List.of());
    }

    public static Page ofOnePart(String title, String purpose, Supplier<PageView> view) {
        return new Page(
                Optional.empty(), idOf(title), title, purpose, view, OnPart.MENU, () -> true, List.of(), List.of());
    }

    /** The id of the page that has this title. */
    public static String idOf(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
    }

    public Page onPart(OnPart place) {
        return new Page(section, id, title, purpose, view, place, wanted, steps, links);
    }

    public Page listedWhen(BooleanSupplier condition) {
        return new Page(section, id, title, purpose, view, onPart, condition, steps, links);
    }

    public Page unlisted() {
        return listedWhen(() -> false);
    }

    public Page needs(FirstStep... first) {
        return new Page(section, id, title, purpose, view, onPart, wanted, List.of(first), links);
    }

    public Page linkingTo(String... ids) {
        return new Page(section, id, title, purpose, view, onPart, wanted, steps, List.of(ids));
    }

    /** The first of its steps that is still to be taken. */
    public Optional<FirstStep> firstStep() {
        return steps.stream().filter(step -> step.needed().getAsBoolean()).findFirst();
    }

    /** Whether the scenario has a use for it. */
    public boolean isInUse() {
        return wanted.getAsBoolean() && firstStep().isEmpty();
    }

    public boolean isIn(Section other) {
        return section.equals(Optional.of(other));
    }
}

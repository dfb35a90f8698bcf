package imes.ui.navigation;

import imes.ui.support.Signal;
import imes.ui.workspace.Workspace;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the user is: on a section's page, which is about all parts, or on one of the pages under a part's tables. The
 * workspace's selection follows the place, and the place follows a selection that is made elsewhere.
 */
public final class NavigationViewModel {
    private final Workspace workspace;
    private final List<Page> pages;
    private final Map<Section, Page> lastOfSection = new EnumMap<>(Section.class);
    private final Signal leaving = new Signal();
    private final Signal changed = new Signal();
    private final Signal arrived = new Signal();
    private Page page;
    private Page lastOfPart;
    private int lastPart;
    private boolean onPart;
    private boolean moving;

    /** The first page of a section is its opening one, and so is the first that is a part's tab. */
    public NavigationViewModel(Workspace workspace, List<Page> pages) {
        this.workspace = workspace;
        this.pages = List.copyOf(pages);
        lastOfPart = firstTab();
        onPart = workspace.item().isPresent();
        page = opening();
        workspace.updated().listen(this::followSelection);
        workspace.loaded().listen(() -> {
            lastOfSection.clear();
            lastOfPart = firstTab();
            lastPart = 0;
            go(opening(), workspace.selection().get());
        });
    }

    public Workspace workspace() {
        return workspace;
    }

    public Page page() {
        return page;
    }

    /** Empty on a part's page. */
    public Optional<Section> section() {
        return page.section().filter(any -> !onPart);
    }

    public boolean isOnPart() {
        return onPart;
    }

    /** Fires before the selection changes, so that the page that is left does no work for it. */
    public Signal leaving() {
        return leaving;
    }

    /** Fires when the place, or what is in use, may have changed. */
    public Signal changed() {
        return changed;
    }

    /** Fires after a move that should take the keyboard to the page. */
    public Signal arrived() {
        return arrived;
    }

    public List<Page> pages(Section section) {
        return pages.stream().filter(each -> each.isIn(section)).toList();
    }

    /** Those in use, and the one that is shown. */
    public List<Page> listed(Section section) {
        return pages(section).stream()
                .filter(each -> each.isInUse() || (!onPart && each.equals(page)))
                .toList();
    }

    /** The pages in use that the shown one leads to. A part's page has its tabs in their place. */
    public List<Page> links() {
        return pages.stream()
                .filter(each -> !onPart && page.links().contains(each.id()) && each.isInUse())
                .toList();
    }

    /** The pages that can stand under a part's tables, those that are only about one part first. */
    public List<Page> partPages() {
        return pages.stream()
                .filter(each -> each.onPart() != Page.OnPart.NOWHERE)
                .sorted(Comparator.comparing(each -> each.section().isPresent()))
                .toList();
    }

    /** A part's tabs that are in use, and then the page that is shown if it is none of them. */
    public List<Page> partTabs() {
        return Stream.concat(
                        pages.stream().filter(each -> each.onPart() == Page.OnPart.TAB && each.isInUse()),
                        Stream.of(page).filter(any -> onPart))
                .distinct()
                .toList();
    }

    /** Goes to the page of it that was last shown. */
    public void show(Section section) {
        show(lastOfSection.getOrDefault(
                section,
                listed(section).stream().findFirst().orElse(pages(section).get(0))));
    }

    /** For all parts, unless it is only about one. */
    public void show(Page wanted) {
        if (wanted.section().isPresent()) {
            go(wanted, Workspace.ALL);
        } else {
            showOnPart(wanted);
        }
    }

    /** Goes to a page, and gives it the keyboard. */
    public void open(String id) {
        show(pages.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow());
        arrived.fire();
    }

    /** For the part that was last shown. */
    public void showOnPart(Page wanted) {
        if (!workspace.draft().items().isEmpty()) {
            go(wanted, Math.min(lastPart, workspace.draft().items().size() - 1));
        }
    }

    public void showLastPart() {
        showOnPart(lastOfPart);
    }

    public void showPart(int index) {
        go(pageForPart(), index);
    }

    public void showPart(int index, Page wanted) {
        go(wanted, index);
    }

    /** To the next or the previous of the pages that are listed with this one, going round at the end. */
    public void step(int direction) {
        List<Page> listed = section().map(this::listed).orElseGet(this::partTabs);
        go(
                listed.get(Math.floorMod(listed.indexOf(page) + direction, listed.size())),
                workspace.selection().get());
    }

    private Page firstTab() {
        return pages.stream()
                .filter(each -> each.onPart() == Page.OnPart.TAB)
                .findFirst()
                .orElseThrow();
    }

    /** One part in the paper's terms opens on its own page, a catalogue on the plan, and a blank scenario on its tables. */
    private Page opening() {
        if (workspace.item().isPresent()) {
            return firstTab();
        }
        return pages(workspace.draft().items().isEmpty() ? Section.DATA : Section.PLAN)
                .get(0);
    }

    /** A page that is a tab of each part stays, so that a list of removals leads to one part's chart of them. */
    private Page pageForPart() {
        return page.onPart() == Page.OnPart.TAB ? page : lastOfPart;
    }

    private void go(Page wanted, int selection) {
        workspace.commitEdits();
        if (!wanted.equals(page) || onPart != (selection != Workspace.ALL)) {
            leaving.fire();
        }
        moving = true;
        workspace.selection().set(selection);
        moving = false;
        settleOn(wanted);
    }

    private void followSelection() {
        if (moving) {
            return;
        }
        if (workspace.item().isPresent() == onPart) {
            settleOn(page);
        } else {
            leaving.fire();
            settleOn(onPart ? opening() : pageForPart());
        }
    }

    private void settleOn(Page wanted) {
        page = wanted;
        onPart = workspace.item().isPresent();
        if (onPart) {
            lastOfPart = page;
            lastPart = workspace.selection().get();
        }
        section().ifPresent(section -> lastOfSection.put(section, page));
        changed.fire();
    }
}

package imes.ui.navigation;

/** What the user is doing. A section's pages are about the whole scenario. */
public enum Section {
    PLAN("Plan"),
    DATA("Data"),
    EXPLORE("Explore"),
    CHECK("Check");

    private final String title;

    Section(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}

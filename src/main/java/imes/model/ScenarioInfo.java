package imes.model;

/** What a scenario says about itself, apart from its items. */
public record ScenarioInfo(String name, String notes, String currency, CalendarUnit timeUnit) {
    public static final ScenarioInfo BLANK = new ScenarioInfo("", "", "", CalendarUnit.YEAR);
}

package imes.tables;

/** The systems of one type at one base. The type is empty where the planner names none. */
public record Fleet(String base, String type, FieldValues values) {
    public Place place() {
        return Place.fleet(base, type);
    }
}

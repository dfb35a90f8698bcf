package imes.tables;

/** A shared repair shop as it was stated. The base is empty for a shop at the depot. */
public record ShopRow(String name, String base, FieldValues values) {
    public Place place() {
        return Place.shop(name, base);
    }
}

package imes.testing;

import imes.tables.Draft;

/** An invented scenario with a hub that has no fleet, two levels of sub-parts and one plain part. */
public final class Networks {
    public static final String TEXT = """
            {'formatVersion': 3,
             'defaults': {'holdingRate': 0.2, 'minFillRate': 0.9, 'shortageCost': 100, 'hoursRun': 2000},
             'classes': [{'name': 'Vital', 'groupFillRate': 0.9}],
             'bases': [{'name': 'Main', 'baseRepairShare': 0.5, 'repairTime': '3 days', 'timeToDepot': '5 days'},
                       {'name': 'East', 'supplier': 'Main', 'timeFromDepot': '1 day'},
                       {'name': 'West', 'supplier': 'Main'}, {'name': 'Far'}],
             'fleets': [{'base': 'East', 'systems': 10}, {'base': 'West', 'systems': 5}, {'base': 'Far', 'systems': 5}],
             'shops': [{'name': 'Bench', 'base': 'Main', 'channels': 3}],
             'items': [
              {'name': 'Generator', 'class': 'Vital', 'unitPrice': 80000, 'mtbur': 1000, 'depot': {'turnaround': '30 days'},
               'subParts': [{'name': 'Card', 'share': 0.4}], 'bases': [{'name': 'Main', 'spares': 2, 'shop': 'Bench'}]},
              {'name': 'Card', 'class': 'Vital', 'unitPrice': 5000, 'baseRepairShare': 0, 'scrapRate': 0.1, 'leadTime': 0.25,
               'depot': {'turnaround': '20 days'}, 'subParts': [{'name': 'Chip', 'share': 0.5}],
               'bases': [{'name': 'Main', 'fixedSpares': 1}, {'name': 'Far', 'spares': 1}]},
              {'name': 'Chip', 'unitPrice': 200, 'scrapRate': 1, 'leadTime': 0.5},
              {'name': 'Pump', 'unitPrice': 9000, 'mtbur': 4000, 'depot': {'turnaround': '25 days'}}]}""";

    private Networks() {}

    public static Draft draft() {
        return Fixtures.draft(TEXT);
    }

    /** With one passage of {@link #TEXT} replaced. */
    public static Draft with(String passage, String replacement) {
        if (!TEXT.contains(passage)) {
            throw new IllegalArgumentException("The scenario has no " + passage);
        }
        return Fixtures.draft(TEXT.replace(passage, replacement));
    }
}

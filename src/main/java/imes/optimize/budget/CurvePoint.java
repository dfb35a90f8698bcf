package imes.optimize.budget;

import imes.model.Stock;

/**
 * One measured stock of a part.
 *
 * @param units its spares at all sites together
 * @param steps how many of the additions it takes
 * @param logAvailability for each base; single precision, since a catalogue has millions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared beyond this package.
record CurvePoint(int units, double loss, double backorders, Additions additions, int steps, float[] logAvailability) {
    Stock stock() {
        return additions.after(steps);
    }
}

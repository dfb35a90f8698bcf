package imes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkCurveTest {
    @Test
    void isAStraightLineBetweenEachPointAndTheNext() {
        double[] work = IntStream.range(0, WorkCurve.mostPoints())
                .mapToDouble(point -> point % 2)
                .toArray();
        WorkCurve curve = new WorkCurve(1, 0.3, work);

        for (int point = 0; point + 1 < work.length; point++) {
            for (double share : new double[] {0, 1e-6, 0.2, 0.5, 0.8, 1 - 1e-6}) {
                double wait = (1 - share) * WorkCurve.wait(0.3, point) + share * WorkCurve.wait(0.3, point + 1);
                assertThat(curve.at(wait)).isCloseTo(point % 2 == 0 ? share : 1 - share, within(1e-12));
            }
        }
    }
}

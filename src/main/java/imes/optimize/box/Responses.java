package imes.optimize.box;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The relaxation of a box in which each coordinate is one stock. */
final class Responses implements SearchSpace.Relaxation {
    private final BestResponse[] responses;

    private Responses(BestResponse[] responses) {
        this.responses = responses;
    }

    /** Null where a coordinate has no response. */
    static @Nullable Responses of(int[] low, int[] high, IntFunction<@Nullable BestResponse> respond) {
        BestResponse[] responses = new BestResponse[low.length];
        for (int i = 0; i < low.length; i++) {
            BestResponse response = low[i] > high[i] ? null : respond.apply(i);
            if (response == null) {
                return null;
            }
            responses[i] = response;
        }
        return new Responses(responses);
    }

    @Override
    public double bound() {
        double sum = 0;
        for (BestResponse response : responses) {
            sum += response.cost();
        }
        return sum;
    }

    @Override
    public int[] minimizer() {
        return corner(0);
    }

    @Override
    public int[] corner(double slack) {
        int[] corner = new int[responses.length];
        Arrays.setAll(corner, i -> responses[i].lowestUnder(responses[i].cost() + slack));
        return corner;
    }

    @Override
    public double regret(int coordinate) {
        BestResponse response = responses[coordinate];
        return response.costBelow(response.best()) - response.cost();
    }
}

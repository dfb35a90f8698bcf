package imes.queueing;

import imes.model.Item;
import imes.model.Stock;
import imes.queueing.classic.KimModel;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A model that is asked about an {@link Item}'s base levels, as the searches that take an item do. */
public final class ItemModel {
    private final Meter meter;
    private StockModel model;
    private final Stock stock;

    public ItemModel(StockModel model, Stock stock, Meter meter) {
        this.meter = meter;
        this.model = model;
        this.stock = stock;
    }

    public ServiceCurves at(int[] spares) {
        return model.at(stock.withLevels(spares));
    }

    public ServiceCurves at(int[] spares, List<OptionalInt> channels) {
        Stock sized = stock.withLevels(spares);
        for (int i = 0; i < spares.length; i++) {
            sized = sized.withChannels(i, channels.get(i));
        }
        return model.at(sized)
                .resizing(IntStream.range(0, spares.length).boxed().collect(Collectors.toSet()));
    }

    public ServiceCurves endlessFleet() {
        return ((KimModel) model).endlessFleet(stock);
    }

    public List<ServiceLevel> measure(int[] spares) {
        return at(spares).measure(spares);
    }

    public boolean refineFor(Item stocked) {
        StockModel before = model;
        model = model.accurateAt(stocked.owned());
        return !model.equals(before);
    }

    public long work() {
        return meter.take();
    }
}

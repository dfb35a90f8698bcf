package imes.queueing.model;

import imes.model.Part;
import imes.model.Stock;
import imes.result.Approximation;
import imes.result.ServiceLevel;
import imes.result.Supply;
import java.util.List;
import java.util.Set;

/** Measures any stock of one part, against the traffic that the model was made for. A model caches its work, so one thread uses it at a time. */
public interface StockModel {
    Part part();

    /** The state of the system under a stock. */
    ServiceCurves at(Stock stock);

    /** Why its figures for this stock are not exact; empty if they are. */
    Set<Approximation> approximations(Stock stock);

    /** A numerical model is accurate only near the stocks that it was refined for. It returns itself if this is one. */
    default StockModel accurateAt(Stock stock) {
        return this;
    }

    /** The service at each base. */
    default List<ServiceLevel> measure(Stock stock) {
        return at(stock).measure(stock.levels(part().root()));
    }

    /** How each point is supplied. Only a model of hubs and sub-parts says. */
    default List<Supply> supply(Stock stock) {
        return List.of();
    }
}

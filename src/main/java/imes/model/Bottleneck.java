package imes.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A shop that keeps a target out of reach, whatever the stock.
 *
 * @param base the base whose shop it is; empty for the depot
 * @param load the work that it is offered, as a share of its capacity
 * @param ceiling the fill rate that endless stock would approach; at the depot, for all its bases that have a target
 * @param channelsNeeded the fewest channels with which the targets can be reached
 * @param rateNeeded with today's channels, any repair rate above this reaches them
 */
public record Bottleneck(Optional<String> base, double load, double ceiling, int channelsNeeded, double rateNeeded) {

    public String shop() {
        return base.map(name -> "the shop at " + name).orElse("the depot");
    }

    /** The cause and the cures, as a planner would put them. */
    public String explain() {
        return Words.capitalized(shop()) + " is the bottleneck: it is offered " + Numbers.percent(load, 0)
                + " of its capacity, so no stock lifts "
                + (base.isPresent() ? "that base's fill rate" : "all its bases' fill rates")
                + " above " + Numbers.percent(ceiling) + ". Give it " + Words.count(channelsNeeded, "channel")
                + ", raise its repair rate above "
                + Numbers.brief(BigDecimal.valueOf(rateNeeded)
                        .round(new MathContext(4, RoundingMode.UP))
                        .doubleValue()) + ", or lower the minimum fill rate.";
    }

    /** The item with this shop given the channels that it needs. */
    public ItemDraft cure(ItemDraft item) {
        Field field = base.isPresent() ? Field.CHANNELS : Field.DEPOT_CHANNELS;
        return item.change(field, name -> base.equals(Optional.of(name)), row -> row.with(field, channelsNeeded));
    }
}

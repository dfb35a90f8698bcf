package imes.analysis.time;

import imes.model.TimedItem;
import imes.result.Course;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The last order of a part that is scrapped. Its spares must outlast all the scrap from then to the horizon's end. */
public final class LastOrder {
    private static final int STEPS_EACH_WAY = 4;

    private final Scrapping scrap;
    private final Course course;
    private final List<Order> orders;
    private final int spares;
    private final double scrapped;

    /**
     * What some quantity comes to.
     *
     * @param price NaN if the part has none
     * @param runOut the chance that more units are scrapped than there are spares, so that a position stays empty for good
     * @param leftOver the mean number of spares at the horizon's end, with those in repair
     */
    public record Outcome(int quantity, double price, double runOut, double leftOver) {}

    private LastOrder(Scrapping scrap, Course course) {
        this.scrap = scrap;
        this.course = course;
        orders = scrap.part().orders().stream()
                .map(order -> new Order(item(), order))
                .filter(Order::isLast)
                .toList();
        // Spares that are released later would be kept if scrap ran high, and those that come after the horizon cover
        // nothing in it.
        spares = course.months().stream()
                .skip(scrap.monthsReplaced())
                .mapToInt(month -> month.stock().total())
                .max()
                .orElseThrow();
        scrapped = scrap.sinceLastOrder(course)[course.months().size()];
    }

    /** With no plan, it is of today's stock, and the quantity is 0. */
    static Optional<LastOrder> of(Scrapping scrap) {
        return Stocking.PLANNED
                .of(scrap.part())
                .filter(course -> scrap.part().item().firstUnreplaced().isPresent())
                .map(course -> new LastOrder(scrap, course));
    }

    public TimedItem item() {
        return scrap.part().item();
    }

    public boolean isPlanned() {
        return scrap.part().planned().isPresent();
    }

    /** It may lie before the horizon. */
    public int month() {
        return item().purchasing().lastOrder().orElseThrow();
    }

    /** One for each site that gets some of it. */
    public List<Order> orders() {
        return orders;
    }

    public int quantity() {
        return orders.stream().mapToInt(Order::quantity).sum();
    }

    /** All that there are to cover the scrap, with the order. */
    public int spares() {
        return spares;
    }

    /** The mean number from the last order to the horizon's end. */
    public double scrapped() {
        return scrapped;
    }

    /** Whether scrap goes on in the horizon's last month, so that the order does not cover the part's whole life. */
    public boolean outlivesHorizon() {
        double[] lost = scrap.sinceLastOrder(course);
        return lost[lost.length - 1] > lost[lost.length - 2];
    }

    /** The mean number of spares in the middle of each month. */
    public double[] sparesLeft() {
        return scrap.spares(course);
    }

    public Outcome outcome() {
        return with(quantity());
    }

    public Outcome with(int quantity) {
        int units = Math.max(0, spares + quantity - quantity());
        return new Outcome(
                quantity,
                quantity == 0 ? 0 : quantity * item().part().unitPrice().orElse(Double.NaN),
                scrap.count().chanceAbove(units, scrapped),
                scrap.count().leftOf(units, scrapped));
    }

    /** Its own quantity and some on either side, about a third of the scrap's standard deviation apart. */
    public List<Outcome> around() {
        int step = (int) Math.max(1, Math.round(scrap.count().deviation(scrapped) / 3));
        return IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                .map(steps -> Math.max(0, quantity() + steps * step))
                .distinct()
                .mapToObj(this::with)
                .toList();
    }
}

package imes.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One item's pool in a replication, with the rules of lending. A base in no pool is a pool of one. */
final class PoolState {
    private final List<PointState> members = new ArrayList<>();
    private int onShelves;
    private int surplus;
    private double since;
    private double stockedTime;

    /** In the pool's order, which breaks ties. */
    void add(PointState member) {
        members.add(member);
        onShelves += member.shelf();
    }

    boolean hasSpare() {
        return onShelves > 0;
    }

    void changeShelves(int change, double now) {
        stockedTime(now);
        onShelves += change;
    }

    double stockedTime(double now) {
        stockedTime += hasSpare() ? now - since : 0;
        since = now;
        return stockedTime;
    }

    /** The fullest shelf. There must be a spare. */
    PointState lender() {
        return highest(PointState::shelf);
    }

    /** A member's level falls by one. The pool is one stock, so a member with an empty shelf borrows the spare that it gives up. */
    void giveUp(PointState member, double now) {
        if (hasSpare()) {
            PointState lender = member.shelf() > 0 ? member : lender();
            lender.change(-1, now);
            lender.debt--;
            member.debt++;
        } else {
            member.surplus++;
            surplus++;
        }
    }

    /** Whether a unit that has reached a member is given up, for that member's lowered level or for another's. */
    boolean givesUpReturning(PointState reached) {
        if (surplus == 0) {
            return false;
        }
        PointState member = reached.surplus > 0 ? reached : highest(base -> base.surplus);
        member.surplus--;
        surplus--;
        reached.debt--;
        member.debt++;
        return true;
    }

    /** The base with the most empty positions beyond the units on their way to it, if any has one. */
    @Nullable
    PointState neediest() {
        PointState base = highest(PointState::uncovered);
        return base.uncovered() > 0 ? base : null;
    }

    PointState mostOwed() {
        return highest(base -> -base.debt);
    }

    private PointState highest(ToIntFunction<PointState> figure) {
        PointState highest = members.get(0);
        for (int i = 1; i < members.size(); i++) {
            highest = figure.applyAsInt(members.get(i)) > figure.applyAsInt(highest) ? members.get(i) : highest;
        }
        return highest;
    }

    void forget() {
        stockedTime = 0;
    }
}

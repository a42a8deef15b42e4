package org.coolflex.allocation.plan;

import static org.coolflex.physics.numeric.Figures.plain;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coolflex.allocation.plan.AllocationRequest.OrderRequest;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.profile.TimeGrid;
import org.jspecify.annotations.Nullable;

/** The steps of a plan, in elapsed time. It refuses a horizon that is too long, and orders that do not fit it. */
public record Horizon(OffsetDateTime start, int hours, int stepMinutes) {

    public static final int MOST_HOURS = 48;
    private static final int MOST_STEPS = 288;

    public Horizon {
        if (stepMinutes < 1 || 60 % stepMinutes != 0) {
            throw new InvalidInputException(
                    "stepMinutes: " + stepMinutes + " does not divide an hour; give 5, 10, 15, 30 or 60, say");
        }
        int mostHours = Math.min(MOST_HOURS, MOST_STEPS * stepMinutes / 60);
        if (hours < 1 || hours > mostHours) {
            throw new InvalidInputException("hours: " + hours + " is out of range; give 1 to " + mostHours
                    + " for steps of " + stepMinutes + " minutes");
        }
    }

    int steps() {
        return hours * 60 / stepMinutes;
    }

    /** When each step begins, on the clock of a zone or else at the start's offset. */
    List<OffsetDateTime> times(@Nullable ZoneId zone) {
        return new TimeGrid(start, Duration.ofMinutes(stepMinutes), steps()).times(zone);
    }

    List<Order> orders(List<OrderRequest> requests) {
        if (requests.isEmpty()) {
            throw new InvalidInputException("orders: the list is empty; give at least one order");
        }
        List<Order> orders = new ArrayList<>();
        for (OrderRequest request : requests) {
            String name = "orders[" + orders.size() + "]";
            Order order = order(name + ".", request);
            for (int i = 0; i < orders.size(); i++) {
                if (orders.get(i).fromStep() < order.toStep()
                        && order.fromStep() < orders.get(i).toStep()) {
                    throw new InvalidInputException(name + ": it overlaps orders[" + i
                            + "]; give the time that they share one order of its own, with the net power");
                }
            }
            orders.add(order);
        }
        return orders;
    }

    /** Puts an order on the grid; a refusal names its fields after the prefix. */
    public Order order(String prefix, OrderRequest request) {
        double maxKw = Objects.requireNonNullElse(request.maxKw(), request.minKw());
        if (maxKw < request.minKw()) {
            throw new InvalidInputException(prefix + "maxKw: " + plain(maxKw) + " is less than minKw; give at least "
                    + plain(request.minKw()) + ", or leave it out");
        }
        if (!request.end().isAfter(request.start())) {
            throw new InvalidInputException(prefix + "end: " + request.end()
                    + " is not after the order's start; give a time later than " + request.start());
        }
        return new Order(
                step(prefix + "start", request.start()),
                step(prefix + "end", request.end()),
                request.direction(),
                request.minKw(),
                maxKw);
    }

    private int step(String field, OffsetDateTime time) {
        if (time.isBefore(start) || time.isAfter(time(steps()))) {
            throw new InvalidInputException(field + ": " + time + " is outside the horizon, which runs from " + start
                    + " to " + time(steps()) + "; move the order, or change the horizon's start or hours");
        }
        int step = (int) Duration.between(start, time).dividedBy(Duration.ofMinutes(stepMinutes));
        if (!time(step).isEqual(time)) {
            throw new InvalidInputException(field + ": " + time + " lies between two steps of " + stepMinutes
                    + " minutes; give " + time(step) + " or " + time(step + 1) + ", or change stepMinutes");
        }
        return step;
    }

    private OffsetDateTime time(int step) {
        return start.plusMinutes((long) step * stepMinutes);
    }
}

package org.coolflex.market.event;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.physics.Direction;

/**
 * Tells an award's owner what to do. It is published, as a Spring application event, in the transaction that dispatches
 * the award, and so exactly once. A rehearsal publishes none.
 *
 * @param pricePerKw the clearing price, for each kW that is held through the whole window
 * @param steps the window's quarter hours
 */
public record Signal(
        UUID awardId,
        UUID eventId,
        String eventName,
        String organisation,
        UUID resourceId,
        String resourceName,
        OffsetDateTime start,
        OffsetDateTime end,
        Direction direction,
        BigDecimal kw,
        BigDecimal pricePerKw,
        List<Step> steps) {
    /** A quarter hour of the window. */
    public record Step(
            OffsetDateTime start,
            OffsetDateTime end,

            @Schema(description = "What the meter is expected to show without the event")
            double baselineKw,

            @Schema(description = "The consumption that delivers the award; never negative")
            double setpointKw) {}
}

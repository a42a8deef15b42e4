package org.coolflex.allocation.control;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import org.coolflex.allocation.control.core.Decision;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Phase;
import org.coolflex.allocation.control.core.Readings;
import org.coolflex.allocation.control.core.Rules;
import org.jspecify.annotations.Nullable;

/** What a live fleet is to do now. */
public record TickAnswer(
        @Schema(description = "Only for units that are to change state; the others keep theirs")
        List<Command> commands,

        Phase phase,

        @Schema(description = "Absent once the horizon has ended") @Nullable Outlook outlook) {

    /** The state that a unit is to take and keep. */
    public record Command(String unitId, boolean on) {}

    /** The fleet as a whole, once the commands are carried out. */
    public record Outlook(
            OffsetDateTime time,
            double baselineKw,
            double targetKw,
            double expectedKw,

            @Schema(description = "What is missing from the order because no more units may be switched")
            double shortfallKw,

            @Schema(description = "Units without a new reading from the last five minutes in this tick")
            int missingUnits,

            @Schema(description = "Units that have lately ignored a command, and are not relied on")
            int unresponsiveUnits) {}

    static TickAnswer of(Mandate mandate, OffsetDateTime time, Readings readings, Decision decision) {
        if (decision.phase() == Phase.FINISHED) {
            return new TickAnswer(List.of(), Phase.FINISHED, null);
        }
        Rules rules = mandate.rules();
        double targetKw = decision.baselineKw() + rules.changeKw(decision.orderKw());
        return new TickAnswer(
                Arrays.stream(decision.switched())
                        .mapToObj(unit -> new Command(mandate.fleet().unitIds().get(unit), !readings.on()[unit]))
                        .toList(),
                decision.phase(),
                new Outlook(
                        time,
                        decision.baselineKw(),
                        targetKw,
                        decision.expectedKw(),
                        decision.exhausted() ? Math.max(0, rules.changeKw(targetKw - decision.expectedKw())) : 0,
                        decision.missingUnits(),
                        decision.unresponsiveUnits()));
    }
}

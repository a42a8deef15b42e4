package org.coolflex.market.event.stage;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Participant.Status;
import org.coolflex.market.event.ParticipantRepository;
import org.coolflex.market.event.Progress;
import org.coolflex.market.event.Stage;
import org.coolflex.market.event.errand.Errand;
import org.coolflex.market.event.errand.Metering;
import org.coolflex.market.settlement.Delivered;
import org.coolflex.market.settlement.Settlements;
import org.springframework.stereotype.Component;

/** Issues the statements. An award that could not be measured counts as having delivered nothing. */
@Component
class Settling implements StageWork {
    private final ParticipantRepository participants;
    private final Settlements settlements;
    private final Progress progress;

    Settling(ParticipantRepository participants, Settlements settlements, Progress progress) {
        this.participants = participants;
        this.settlements = settlements;
        this.progress = progress;
    }

    @Override
    public Stage stage() {
        return Stage.SETTLING;
    }

    @Override
    public void work(Event event) {
        progress.advance(event, () -> {
            settlements.settleForEvent(
                    event.operator(),
                    event.auctionId(),
                    participants.in(event, Status.MEASURED, Status.MEASUREMENT_FAILED).stream()
                            .collect(Collectors.toMap(
                                    participant -> Objects.requireNonNull(participant.awardId()),
                                    Settling::delivered)));
            return event.terms().rehearsal()
                    ? "Settled as a rehearsal, so nothing is to be paid"
                    : "Settled; the statements are ready";
        });
    }

    private static Delivered delivered(Participant participant) {
        BigDecimal kw = participant.deliveredKw();
        Map<String, String> links = participant.links();
        return kw == null
                ? Delivered.stated(BigDecimal.ZERO)
                : Delivered.metered(
                        kw,
                        Errand.idOf(links, Metering.SERIES),
                        links.containsKey(Metering.BASELINE) ? Errand.idOf(links, Metering.BASELINE) : null);
    }
}

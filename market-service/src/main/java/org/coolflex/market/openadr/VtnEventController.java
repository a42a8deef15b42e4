package org.coolflex.market.openadr;

import java.time.Clock;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.openadr.message.Event;
import org.coolflex.market.openadr.store.Audience;
import org.coolflex.market.openadr.store.Draft;
import org.coolflex.market.openadr.store.ObjectType;
import org.coolflex.market.openadr.store.VtnObject;
import org.coolflex.market.openadr.store.VtnObjects;
import org.coolflex.platform.openadr.OpenAdr;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Events, which operators write in their own programs. Deleting one cancels it, and leaves its reports. */
@RestController
@RequestMapping(OpenAdr.ROOT + "/events")
class VtnEventController extends VtnController<Event> {
    private final Clock clock;

    VtnEventController(VtnObjects objects, TransactionTemplate transaction, Clock clock) {
        super(ObjectType.EVENT, objects, transaction);
        this.clock = clock;
    }

    @Override
    Draft accept(String id, Event event, @Nullable VtnObject replaced, Audience audience) {
        refusePlatforms(objects.tryLock(ObjectType.PROGRAM, event.programID(), audience)
                .orElseThrow(() -> new InvalidInputException("programID: there is no program \"" + event.programID()
                        + "\"; give an id from GET /programs")));
        return Draft.of(event, clock.instant(), null, null);
    }
}

package org.coolflex.market.openadr;

import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.openadr.bridge.ReportMetering;
import org.coolflex.market.openadr.message.Report;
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

/** Reports, which aggregators write. Their usage and demand become the readings of enrolled resources. */
@RestController
@RequestMapping(OpenAdr.ROOT + "/reports")
class VtnReportController extends VtnController<Report> {
    private final ReportMetering metering;

    VtnReportController(VtnObjects objects, TransactionTemplate transaction, ReportMetering metering) {
        super(ObjectType.REPORT, objects, transaction);
        this.metering = metering;
    }

    @Override
    Draft accept(String id, Report report, @Nullable VtnObject replaced, Audience audience) {
        VtnObject event = objects.find(ObjectType.EVENT, report.eventID(), audience)
                .orElseThrow(
                        () -> new InvalidInputException("eventID: there is no event " + Texts.quote(report.eventID())
                                + ", or it was cancelled; give an id from GET /events, such as metering"));
        Draft draft = Draft.of(report, audience.caller(), event);
        metering.record(id, report, event, audience.caller().organisation());
        return draft;
    }

    @Override
    void release(VtnObject report, Audience audience) {
        metering.retract(report.id());
    }
}

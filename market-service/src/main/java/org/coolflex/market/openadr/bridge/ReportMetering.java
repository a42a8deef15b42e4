package org.coolflex.market.openadr.bridge;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.openadr.message.Report;
import org.coolflex.market.openadr.store.VtnObject;
import org.coolflex.market.resource.Resource;
import org.coolflex.market.resource.ResourceRepository;
import org.springframework.stereotype.Component;

/** Puts what reports say on the meters of enrolled resources, in the transaction that stores them. */
@Component
public class ReportMetering {
    private static final String AGGREGATED = "AGGREGATED_REPORT";
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final ResourceRepository resources;
    private final ReportedReadings reported;

    ReportMetering(ResourceRepository resources, ReportedReadings reported) {
        this.resources = resources;
        this.reported = reported;
    }

    /**
     * Records a report's readings in place of any that it gave before. The platform's events exist to be metered, so
     * there usage that reaches no meter is refused; on an operator's own event it is just stored.
     */
    public void record(String reportId, Report report, VtnObject event, String organisation) {
        var reader = new ReportReader(report, event);
        Map<UUID, Meter> meters = new TreeMap<>();
        for (int i = 0; i < report.resources().size(); i++) {
            Report.Entry entry = report.resources().get(i);
            String path = "resources[" + i + "]";
            if (ReportReader.isMetering(entry)) {
                Optional<UUID> resource = find(entry.resourceName(), event, organisation);
                if (event.isPlatforms()) {
                    check(resource.isPresent(), reader.isMeasured(entry), entry, path);
                }
                resource.ifPresent(id -> reader.read(entry, path, meters.computeIfAbsent(id, key -> new Meter())));
            }
        }
        reported.replace(reportId, meters);
    }

    /** Takes a report's readings back. */
    public void retract(String reportId) {
        reported.replace(reportId, Map.of());
    }

    private Optional<UUID> find(String name, VtnObject event, String organisation) {
        Optional<UUID> awarded = Optional.ofNullable(event.content().enrolmentId());
        if (name.equals(AGGREGATED) && awarded.isPresent()) {
            return awarded.filter(resources::existsById);
        }
        return resources
                .findByOrganisationAndName(organisation, Texts.clean(name))
                .or(() -> ID.matcher(name).matches() ? resources.findById(UUID.fromString(name)) : Optional.empty())
                .filter(resource -> resource.organisation().equals(organisation))
                .map(Resource::getId);
    }

    private static void check(boolean enrolled, boolean measured, Report.Entry entry, String path) {
        if (!enrolled) {
            throw new InvalidInputException(
                    "%s.resourceName: you have enrolled no resource %s; check the name, or POST /resources with %s"
                            .formatted(path, Texts.quote(entry.resourceName()), SiteAttributes.NEEDED));
        }
        if (!measured) {
            throw new InvalidInputException(path + ": a readingType of PEAK or FORECAST cannot be settled; send USAGE"
                    + " as it was read, or the MEAN of DEMAND");
        }
    }
}

package org.coolflex.market.microgrid.site;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.coolflex.platform.profile.TimeGrid;
import org.jspecify.annotations.Nullable;

/** Shows times by a zone's clock, or else as they were given. */
public record LocalClock(@Nullable ZoneId zone) {
    public OffsetDateTime show(OffsetDateTime time) {
        return zone == null ? time : time.atZoneSameInstant(zone).toOffsetDateTime();
    }

    public List<OffsetDateTime> times(TimeGrid grid) {
        return grid.times().stream().map(this::show).toList();
    }
}

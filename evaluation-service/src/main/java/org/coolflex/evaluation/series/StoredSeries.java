package org.coolflex.evaluation.series;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.coolflex.evaluation.series.file.Series;
import org.coolflex.intake.series.Intervals;
import org.coolflex.platform.profile.Measure;
import org.coolflex.platform.profile.Span;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;
import org.jspecify.annotations.Nullable;

/** What is listed of an uploaded series. */
@Entity
@Table(name = "series")
class StoredSeries extends Owned {
    private static final int GAPS_LISTED = 100;

    private @Nullable String name;

    @Enumerated(EnumType.STRING)
    private Measure measure;

    private String timeZone;
    private int valueCount;
    private long startSecond;
    private long endSecond;
    private int gapCount;
    private long[] gapEdges;
    private List<String> warnings;

    protected StoredSeries() {}

    StoredSeries(Identity identity, @Nullable String name, Series series, List<String> warnings) {
        super(identity);
        List<Intervals.Gap> gaps = series.gaps();
        this.name = name;
        this.measure = series.measure();
        this.timeZone = series.zone().getId();
        this.valueCount = series.intervals().size();
        this.startSecond = series.start();
        this.endSecond = series.end();
        this.gapCount = gaps.size();
        this.gapEdges = gaps.stream()
                .limit(GAPS_LISTED)
                .flatMapToLong(gap -> LongStream.of(gap.start(), gap.end()))
                .toArray();
        this.warnings = warnings;
    }

    Series with(Intervals intervals) {
        return new Series(measure, ZoneId.of(timeZone), intervals);
    }

    SeriesView view() {
        List<Span> gaps = IntStream.range(0, gapEdges.length / 2)
                .mapToObj(i -> new Span(time(gapEdges[2 * i]), time(gapEdges[2 * i + 1])))
                .toList();
        return new SeriesView(
                getId(),
                organisation(),
                createdAt().atOffset(ZoneOffset.UTC),
                name,
                measure,
                valueCount,
                time(startSecond),
                time(endSecond),
                gapCount,
                gaps,
                warnings);
    }

    private OffsetDateTime time(long epochSecond) {
        return OffsetDateTime.ofInstant(Instant.ofEpochSecond(epochSecond), ZoneId.of(timeZone));
    }
}

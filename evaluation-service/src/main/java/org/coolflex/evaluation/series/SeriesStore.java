package org.coolflex.evaluation.series;

import java.util.List;
import java.util.UUID;
import org.coolflex.evaluation.series.file.Series;
import org.coolflex.platform.profile.SeriesSource;
import org.coolflex.platform.profile.SeriesValues;
import org.coolflex.platform.profile.Span;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Chunks;
import org.coolflex.platform.store.Identity;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Keeps uploaded series, and is where this service's own profiles read them. */
@Component
public class SeriesStore implements SeriesSource {
    static final String NOUN = "The series";

    private static final String VALUES = "values";

    private final SeriesRepository repository;
    private final Chunks chunks;

    SeriesStore(SeriesRepository repository, Chunks chunks) {
        this.repository = repository;
        this.chunks = chunks;
    }

    /** The whole series, or a 404 that calls it {@code what}. */
    public Series load(UUID id, Caller caller, String what) {
        StoredSeries stored = repository.require(id, caller, what);
        return stored.with(SeriesCodec.decode(chunks.get(id, VALUES, 0).as(SeriesCodec.FORMAT)));
    }

    @Override
    public SeriesValues read(UUID id, Span span, Caller caller) {
        return new ValuesQuery(span.start(), span.end(), null).select(load(id, caller, NOUN));
    }

    void add(Identity identity, @Nullable String name, Series series, List<String> warnings) {
        repository.save(new StoredSeries(identity, name, series, warnings));
        chunks.put(identity.id(), VALUES, 0, SeriesCodec.FORMAT, SeriesCodec.encode(series.intervals()));
    }

    @Transactional
    void delete(UUID id, Caller caller) {
        repository.delete(repository.require(id, caller, NOUN));
        chunks.deleteAll(id);
    }
}

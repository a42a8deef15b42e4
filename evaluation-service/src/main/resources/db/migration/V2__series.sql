-- The values themselves are in the chunk table. Times are seconds since 1970, shown in time_zone.
create table series (
    id           uuid primary key,
    organisation text        not null,
    created_at   timestamptz not null,
    name         text,
    measure      text        not null,
    time_zone    text        not null,
    value_count  integer     not null,
    start_second bigint      not null,
    end_second   bigint      not null,
    gap_count    integer     not null,
    -- The start and the end of each of the first gaps, in turn.
    gap_edges    bigint[]    not null,
    warnings     text[]      not null
);
create index on series (organisation, id);

-- The records themselves are in the chunk table.
create table weather (
    id           uuid primary key,
    organisation text             not null,
    created_at   timestamptz      not null,
    name         text,
    format       text             not null,
    hours        double precision not null,
    coverage     text             not null,
    warnings     text[]           not null
);
create index on weather (organisation, id);

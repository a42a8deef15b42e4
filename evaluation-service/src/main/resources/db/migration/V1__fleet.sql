create table fleet (
    id             uuid primary key,
    organisation   text        not null,
    created_at     timestamptz not null,
    name           text,
    latest_version integer     not null
);
create index on fleet (organisation, id);

-- The units themselves are chunks under the fleet's id.
create table fleet_version (
    id       uuid primary key,
    fleet_id uuid    not null references fleet on delete cascade,
    number   integer not null,
    summary  text    not null,
    unique (fleet_id, number)
);

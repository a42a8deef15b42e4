create table resource (
    id           uuid primary key,
    organisation text        not null,
    created_at   timestamptz not null,
    name         text        not null,
    -- The request as JSON.
    terms        text        not null
);
create index on resource (organisation, name);

-- What a resource stands for: its name, and its fleet or blocks. Nothing is enrolled twice.
create table resource_asset (
    asset       text primary key,
    resource_id uuid not null references resource on delete cascade
);
create index on resource_asset (resource_id);

-- A meter's readings of one day in UTC, in order. Times are seconds since 1970.
create table meter_day (
    resource_id uuid               not null references resource on delete cascade,
    epoch_day   bigint             not null,
    starts      bigint[]           not null,
    ends        bigint[]           not null,
    kw          double precision[] not null,
    primary key (resource_id, epoch_day)
);

alter table auction add column event_id uuid;

create table event (
    id              uuid primary key,
    organisation    text        not null,
    created_at      timestamptz not null,
    -- The request as JSON.
    terms           text        not null,
    rehearsal       boolean     not null,
    auction_id      uuid        not null references auction,
    stage           text        not null,
    closes_at       timestamptz not null,
    readings_due_at timestamptz not null
);

-- A resource's part in an event. It outlives the resource, so it keeps the resource's terms.
create table participant (
    id            uuid primary key,
    event_id      uuid    not null references event on delete cascade,
    resource_id   uuid    not null,
    organisation  text    not null,
    terms         text    not null,
    status        text    not null,
    reason        text,
    links         text    not null,
    -- How often in a row a service that it needs has not answered.
    stalls        integer not null,
    forecast      text,
    capacity_kw   numeric,
    award_id      uuid,
    awarded_kw    numeric,
    planned_kw    numeric,
    delivered_kw  numeric,
    unique (event_id, resource_id)
);
create index on participant (resource_id);
create index on participant (organisation, event_id);

create table timeline_entry (
    id           bigint generated always as identity primary key,
    event_id     uuid        not null references event on delete cascade,
    time         timestamptz not null,
    stage        text        not null,
    -- Both are set where the entry is about one resource.
    organisation text,
    resource_id  uuid,
    message      text        not null
);
create index on timeline_entry (event_id, id);

-- When an asset is spoken for, with the hours in which it prepares and recovers.
create table sale (
    asset      text      not null,
    event_id   uuid      not null references event,
    during     tstzrange not null,
    primary key (asset, event_id)
);
create index on sale (event_id);

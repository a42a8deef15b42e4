-- The fleet's model, the controller's memory and its last commands are chunks under the controller's id.
create table controller (
    id               uuid primary key,
    organisation     text        not null,
    created_at       timestamptz not null,
    request          text        not null,
    basis            text        not null,
    ticks            bigint      not null,
    last_tick        text,
    last_tick_digest text
);
create index on controller (organisation, id);

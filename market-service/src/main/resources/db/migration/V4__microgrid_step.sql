-- A step's setpoints are in the chunk table, under its plan's id and its quarter hour.
create table microgrid_step (
    id             uuid primary key,
    organisation   text        not null,
    created_at     timestamptz not null,
    plan_id        uuid        not null references job on delete cascade,
    quarter        integer     not null,
    request_digest text        not null,
    unique (plan_id, quarter)
);

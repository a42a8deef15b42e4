create table job (
    id           uuid primary key,
    organisation text             not null,
    created_at   timestamptz      not null,
    kind         text             not null,
    client_id    text             not null,
    role         text             not null,
    request      text             not null,
    status       text             not null,
    progress     double precision not null,
    stage        text,
    attempts     integer          not null,
    started_at   timestamptz,
    ended_at     timestamptz,
    error        text,
    turn         integer          not null default 0,
    paused       boolean          not null default false,
    woken        boolean          not null default false
);
create index on job (kind, organisation, id);

-- The columns that db-scheduler expects.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on scheduled_tasks (execution_time);

create table chunk (
    owner  uuid    not null,
    name   text    not null,
    index  integer not null,
    format integer not null,
    data   bytea   not null,
    primary key (owner, name, index)
);
-- Chunks arrive compressed.
alter table chunk alter column data set storage external;

create table idempotency_key (
    key        text primary key,
    content    text        not null,
    resource   uuid        not null,
    created_at timestamptz not null default now()
);

create table coordination (
    id          uuid primary key references job on delete cascade,
    format      integer     not null,
    inputs      text        not null,
    negotiation text        not null,
    opened_at   timestamptz not null
);

-- The place of an aggregator that answers for itself; the organisation is the aggregator's.
create table seat (
    id            uuid primary key,
    organisation  text               not null,
    created_at    timestamptz        not null,
    coordination  uuid               not null references coordination on delete cascade,
    name          text               not null,
    requested_by  text               not null,
    start         text               not null,
    standing      text               not null,
    reason        text,
    round         integer            not null,
    target_kw     double precision[] not null,
    price_per_kwh double precision[] not null,
    penalty       double precision   not null,
    answer_by     timestamptz        not null,
    answer_kw     double precision[],
    agreed_kw     double precision[],
    unique (coordination, name)
);
create index on seat (organisation, id);

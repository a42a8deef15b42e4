-- Guards the tables that are a record of what happened: rows can be added to them, and nothing else.
create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only', tg_table_name;
end
$$;

create table auction (
    id           uuid primary key,
    organisation text        not null,
    created_at   timestamptz not null,
    -- The request as JSON. The three columns after it repeat what queries filter by.
    terms        text        not null,
    start_at     timestamptz not null,
    end_at       timestamptz not null,
    rehearsal    boolean     not null,
    status       text        not null,
    cleared_at   timestamptz
);

create table bid (
    id             uuid primary key,
    auction_id     uuid        not null references auction,
    organisation   text        not null,
    submitted_at   timestamptz not null,
    status         text        not null,
    building_count integer     not null,
    total_kw       numeric     not null,
    warnings       text[]      not null,
    -- The request as JSON.
    request        text        not null
);
create unique index on bid (auction_id, organisation) where status = 'STANDING';
create index on bid (auction_id, id);
create index on bid (organisation, auction_id);

-- No foreign key, since the trail outlives a deleted auction.
create table audit_entry (
    id           uuid primary key,
    auction_id   uuid        not null,
    time         timestamptz not null,
    client_id    text        not null,
    organisation text        not null,
    action       text        not null,
    bid_id       uuid,
    version      integer
);
create index on audit_entry (auction_id, id);
create trigger append_only before update or delete or truncate on audit_entry execute function refuse_change();

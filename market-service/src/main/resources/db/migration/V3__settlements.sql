create table settlement (
    auction_id     uuid        not null references clearing,
    version        integer     not null,
    settled_at     timestamptz not null,
    reason         text,
    request_digest text        not null,
    primary key (auction_id, version)
);
create trigger append_only before update or delete or truncate on settlement execute function refuse_change();

-- Every version has a line for every award, written in one transaction with it.
create table settlement_line (
    auction_id        uuid    not null,
    version           integer not null,
    position          integer not null,
    award_id          uuid    not null,
    organisation      text    not null,
    building_id       text    not null,
    awarded_kw        numeric not null,
    delivered_kw      numeric not null,
    source            text    not null,
    series_id         uuid,
    baseline_id       uuid,
    surplus_share     numeric not null,
    penalty           numeric not null,
    payment           numeric not null,
    fixed_income      numeric not null,
    surplus           numeric not null,
    building_income   numeric not null,
    aggregator_income numeric not null,
    primary key (auction_id, version, position),
    check (payment = building_income + aggregator_income)
);
-- A building's record is read from the deliveries that were measured.
create index on settlement_line (organisation, building_id) where source <> 'ASSUMED';
create trigger append_only before update or delete or truncate on settlement_line execute function refuse_change();

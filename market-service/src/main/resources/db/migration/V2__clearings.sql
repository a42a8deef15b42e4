create table clearing (
    auction_id   uuid primary key references auction,
    price_per_kw numeric,
    cleared_kw   numeric not null,
    shortfall_kw numeric not null
);
create trigger append_only before update or delete or truncate on clearing execute function refuse_change();

-- The merit order. It is written in one transaction with its clearing; a foreign key would be checked row by row.
create table offer (
    auction_id        uuid    not null,
    rank              integer not null,
    id                uuid    not null,
    organisation      text    not null,
    building_id       text    not null,
    kw                numeric not null,
    price_per_kw      numeric not null,
    fixed_income      numeric not null,
    surplus_share     numeric not null,
    min_surplus_share numeric not null,
    cumulative_kw     numeric not null,
    verdict           text    not null,
    awarded           boolean not null,
    primary key (auction_id, rank)
);
create trigger append_only before update or delete or truncate on offer execute function refuse_change();

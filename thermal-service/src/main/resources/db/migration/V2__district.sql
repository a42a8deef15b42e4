-- A district's buildings and outlines are in the chunk table, under its id.
create table district (
    id           uuid primary key,
    organisation text        not null,
    created_at   timestamptz not null,
    summary      text        not null
);
create index on district (organisation, id);

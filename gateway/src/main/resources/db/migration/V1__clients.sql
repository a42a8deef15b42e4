create table client (
    id           uuid primary key,
    organisation text        not null,
    created_at   timestamptz not null,
    name         text        not null,
    role         text        not null,
    secret_hash  text        not null,
    revoked_at   timestamptz
);
create index on client (revoked_at) where revoked_at is not null;

create table signing_key (
    id  integer primary key,
    jwk text not null
);

create table sign_in_code (
    code_hash        text primary key,
    client_id        uuid        not null,
    expires_at       timestamptz not null,
    token_expires_at timestamptz not null
);

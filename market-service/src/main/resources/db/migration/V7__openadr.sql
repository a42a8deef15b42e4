-- OpenADR's programs, events, reports, VENs and resources: each one's message, and what it is found by.
create table openadr_object (
    id           text primary key,
    position     bigint generated always as identity,
    type         text        not null,
    created_at   timestamptz not null,
    modified_at  timestamptz not null,
    organisation text,
    client_id    text,
    name         text,
    parent_id    text,
    program_id   text,
    ends_at      timestamptz,
    enrolment_id uuid,
    targets      text[]      not null default '{}',
    message      text        not null
);
create index on openadr_object (type, position);
create index on openadr_object (organisation, type, position);
create index on openadr_object (parent_id, position);
create unique index on openadr_object (name) where type = 'PROGRAM';
create unique index on openadr_object (organisation, name) where type = 'VEN';
create unique index on openadr_object (parent_id, name) where type = 'RESOURCE';

-- The program that holds the awards, and a standing event on which meters are reported at any time.
insert into openadr_object (id, type, created_at, modified_at, name, parent_id, message)
values ('coolflex', 'PROGRAM', now(), now(), 'Coolflex', null, '{"programName":"Coolflex"}'),
       ('metering', 'EVENT', now(), now(), null, 'coolflex',
        '{"programID":"coolflex","eventName":"Metering","reportDescriptors":['
            '{"payloadType":"USAGE","readingType":"DIRECT_READ","units":"KWH",'
            '"frequency":0,"repeat":-1,"reportIntervals":"OPEN_INTERVALS"},'
            '{"payloadType":"DEMAND","readingType":"MEAN","units":"KW",'
            '"frequency":0,"repeat":-1,"reportIntervals":"OPEN_INTERVALS"}]}');

-- What each report put on each meter, so that it can be taken back. Times are seconds since 1970.
create table openadr_reported (
    report_id   text               not null,
    resource_id uuid               not null references resource on delete cascade,
    position    bigint generated always as identity,
    during      int8range          not null,
    starts      bigint[]           not null,
    ends        bigint[]           not null,
    kw          double precision[] not null,
    primary key (report_id, resource_id)
);
create index on openadr_reported (resource_id, upper(during));

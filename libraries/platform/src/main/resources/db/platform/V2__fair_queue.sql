alter table job
    add column request_id    text,
    add column waiting_since timestamptz;
create index on job (status, organisation) where status in ('QUEUED', 'RUNNING');

-- New jobs wait here. scheduled_tasks keeps what is due at a set time, which must not wait behind them.
create table job_queue (like scheduled_tasks including all);
create index on job_queue (priority desc, execution_time);

create index on idempotency_key (created_at);

/**
 * Migrating a schema takes PostgreSQL longer than most tests do. So a test's schema is emptied and
 * lent again, unless the test changed more than its rows. `pristine` is the model, and is never lent.
 */
export const SPARE_SCHEMAS = `
  create function public.outline_of(name) returns text language sql as $$
    select string_agg(line, ' ' order by line) from (
      select format('%s.%s/%s/%s', relname, attname, atttypid, attnotnull)
      from pg_class t join pg_attribute on attrelid = t.oid
      where relnamespace = $1::text::regnamespace and attnum > 0
      union all
      select format('%s!%s/%s', relname, tgname, tgenabled)
      from pg_class t join pg_trigger on tgrelid = t.oid
      where relnamespace = $1::text::regnamespace and not tgisinternal
      union all
      select conname from pg_constraint where connamespace = $1::text::regnamespace
      union all
      select proname from pg_proc where pronamespace = $1::text::regnamespace
    ) as lines (line)
  $$;

  create table public.spares (name name primary key);
  create table public.model as select
    public.outline_of('pristine') as outline,
    array(select tablename from pg_tables where schemaname = 'pristine') as tables;

  -- Says whether the schema is new.
  create function public.lend(wanted name) returns boolean language plpgsql as $$
  declare spare name;
  begin
    perform pg_advisory_xact_lock(0);
    if exists (select from pg_namespace where nspname = wanted) then return false; end if;
    delete from public.spares where name = (select min(name::text) from public.spares)
      returning name into spare;
    execute case when spare is null then format('create schema %I', wanted)
      else format('alter schema %I rename to %I', spare, wanted) end;
    return true;
  end $$;

  create function public.take_back(lent name) returns void language plpgsql
  set session_replication_role = replica as $$
  declare each_table name;
  begin
    if public.outline_of(lent) is distinct from (select outline from public.model) then return; end if;
    foreach each_table in array (select tables from public.model) loop
      execute format('delete from %1$I.%2$I; insert into %1$I.%2$I select * from pristine.%2$I',
        lent, each_table);
    end loop;
    insert into public.spares values (lent);
  end $$`;

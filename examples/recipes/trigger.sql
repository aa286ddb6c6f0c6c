create table signups (id bigint generated always as identity primary key, email text not null);

create function welcome() returns trigger language plpgsql as $$
begin
  perform spoor.enqueue('Welcome', jsonb_build_object('id', new.id::text, 'email', new.email));
  return null;
end $$;

create trigger welcome after insert on signups for each row execute function welcome();

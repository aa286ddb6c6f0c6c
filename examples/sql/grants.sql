grant usage on schema spoor to shop_app, shop_scaler;
grant execute on function spoor.enqueue(text, text, text, text) to shop_app;
grant select on spoor.backlog to shop_scaler;

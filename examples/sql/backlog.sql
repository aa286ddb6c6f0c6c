select coalesce(sum(due + running), 0) from spoor.backlog where project = 'default' and queue in ('mail', '@hooks')

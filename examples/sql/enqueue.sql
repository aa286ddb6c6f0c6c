select spoor.enqueue('SendMail', '{"to": "ada@example.com"}', '{"queue": "mail"}');

select spoor.enqueue('SendMail', jsonb_build_object('to', email), '{"queue": "mail", "delay_seconds": 3600}')
from users;

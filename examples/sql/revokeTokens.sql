update spoor.secrets set key = default where name = 'watch'

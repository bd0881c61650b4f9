extensible predicate limit(string name, int size, boolean strict);

from string name, int size
where limit(name, size, true)
select name, size + 1

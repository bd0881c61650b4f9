predicate a(int x) { x == 1 && x > 0 }

predicate b(int x) { x = 1 and }

predicate Upper(int x) { x = 1 }

string c() { result = "\d+" }

int d() { result = 4294967296 }

privat predicate e() { any() }

pragma[inlin]
predicate f() { any() }

abstract predicate g();

predicate h(int count) { count = 1 }

select 'text'

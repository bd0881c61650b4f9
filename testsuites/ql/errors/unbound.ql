predicate positive(int n) { n > 0 }

predicate oneBranch(int a, int b) { a = 1 and (b = 2 or a = 3) }

predicate negated(string s) { not s = "a" }

predicate local() { exists(float f | f != 0.5) }

int halved(int n) { n in [1 .. 4] and n = result * 2 }

bindingset[text]
int size(string text) { result = text.length() }

int anySize() { result = size(_) }

class Everything extends int { }

select 1

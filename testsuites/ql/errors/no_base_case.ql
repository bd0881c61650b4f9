int parent(int n) { n in [2 .. 5] and result = n - 1 }

int ancestor(int n) { result = ancestor(parent(n)) }

select ancestor(5)

#define self self + 1
#define ping pong
#define pong ping
self ping pong

#define id(x) x
#define twice(x) x x
#define later id
#define open id(
id(id)(1) id(id(2)) later(3) later later (4) open 5) twice(self) id(twice)(6)

#define left(a) a * right
#define right(a) left(a)
left(2)(9)

#define nothing
#define defer(m) m nothing
#define again() looped
defer(again)() id(defer(again)())

#define apply(m, x) m(x)
apply(id, apply(id, 7)) apply(twice, (a, b))
id
(8) id;
id(
#ifdef self
yes
#else
no
#endif
)
#define grow(x) grow(x + 1) x
grow(grow(0))
#define none() empty
none() none( ) none

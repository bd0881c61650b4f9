#def\
ine spli\
ced 1 + \
  2
spliced "a \
string" // a comment \
that goes on
a+++++b x-->y 1e+5 0x1p-3 1..2 .5f a...b <: :> <% %> $dollar
"/* no comment */" '"' u8"text" L'x' /* " */ after
%:define digraph(a, b) a %:%: b %:a
digraph(x, y)
#define not_function (x) x
not_function
#define line __LINE__
line __FILE__ __COUNTER__ __COUNTER__
#line 100
line
#define saved 1
#pragma push_macro("saved")
#undef saved
saved
#pragma pop_macro("saved")
saved _Pragma("pack(1)") end

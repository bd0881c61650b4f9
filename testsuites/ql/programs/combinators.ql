/** Reduces `S K K S`, building only the terms that the reduction passes through. */

newtype Term =
  S() or
  K() or
  Apply(Term function, Term argument) {
    given(function, argument)
    or
    exists(Term f, Term g, Term x | isSubstitution(_, f, g, x) |
      function = [f, g] and argument = x
      or
      function = Apply(f, x) and argument = Apply(g, x)
    )
    or
    exists(Term before | function = step(before) and exists(Apply(before, argument)))
    or
    exists(Term before | argument = step(before) and exists(Apply(function, before)))
  }

predicate given(Term function, Term argument) {
  function = [S().(Term), Apply(S(), K())] and argument = K()
  or
  function = Apply(Apply(S(), K()), K()) and argument = S()
}

predicate isSubstitution(Term term, Term f, Term g, Term x) {
  term = Apply(Apply(Apply(S(), f), g), x)
}

Term step(Term term) {
  term = Apply(Apply(K(), result), _)
  or
  exists(Term f, Term g, Term x | isSubstitution(term, f, g, x) |
    result = Apply(Apply(f, x), Apply(g, x))
  )
  or
  exists(Term f, Term x | term = Apply(f, x) | result = [Apply(step(f), x), Apply(f, step(x))])
}

from Term start, Term reduct, boolean normal
where
  start = Apply(Apply(Apply(S(), K()), K()), S()) and
  reduct = step*(start) and
  if exists(step(reduct)) then normal = false else normal = true
select reduct, normal

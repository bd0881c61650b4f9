/** What stands beside the code. */

import c

from Element e, string note
where
  e.fromSource() and
  (
    note = concat(e.(Include).getIncludedFile().getRelativePath()) and e instanceof Include
    or
    note = count(e.(Macro).getAnInvocation()) + " uses" and e instanceof Macro
    or
    note = "comment" and e instanceof CppStyleComment
    or
    note = "unresolved" and e instanceof UnresolvedName
    or
    note = "never returns" and e.(Function).isDeclaredNoReturn()
    or
    note = "format at " + e.(Attribute).getArgumentValue(1)
  )
select e.getLocation().getStartLine() as line, e.toString() as text, note

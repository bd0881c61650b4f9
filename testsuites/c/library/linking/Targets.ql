/** Where each call and access leads. */

import c

from Expr use, Declaration target, string state
where
  (target = use.(FunctionCall).getTarget() or target = use.(Access).getTarget()) and
  if target.hasDefinition()
  then state = "defined"
  else
    if target.(Function).isImplicit()
    then state = "implicit"
    else state = "declared"
select use.getFile().getRelativePath() as file, use.toString() as text,
  target.getFile().getRelativePath() as targetFile, state,
  count(target.getADeclarationEntry()) as entries

/** Each invocation and the outermost node that it makes. */

import c

from MacroInvocation invocation
select invocation.getLocation().getStartLine() as line, invocation.getMacroName() as macro,
  invocation.getOutermostMacroAccess().toString() as written,
  invocation.getAGeneratedElement().toString() as node,
  count(invocation.getAnAffectedElement().(VariableAccess)) as accesses

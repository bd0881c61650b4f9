import java

from JumpStmt jump
select jump.getLocation().getStartLine() as line, jump.toString() as statement,
  jump.getTarget().toString() as target

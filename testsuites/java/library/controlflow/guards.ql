import java
import java.controlflow.Guards

from Guard guard, boolean value
where guard.getEnclosingCallable().hasName("conditions") or guard.getLocation().getStartLine() = 16
select guard.getLocation().getStartLine() as line, guard, value,
  strictconcat(BasicBlock block, int l |
    guard.controls(block, value) and l = block.getLocation().getStartLine()
  |
    l + " " + block, ", " order by l
  ) as blocks

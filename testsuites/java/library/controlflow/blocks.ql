import java
import java.controlflow.ControlFlow

string name(BasicBlock block) {
  result =
    block.getLocation().getStartLine() + ":" + block.getLocation().getStartColumn() + " " + block
}

from BasicBlock block
select block.getEnclosingCallable().getName() as method, block.getLocation().getStartLine() as line,
  concat(int i | | block.getNode(i).toString(), " | " order by i) as nodes,
  concat(ControlFlow::Completion c, BasicBlock next | next = block.getLastNode().getASuccessor(c) |
    name(next) + " (" + c + ")", "; "
  ) as edges

/** The values of a method's local variables, with edges to their merges and their reads. */

import java
import java.dataflow.SSA
import java.graphs.Drawing

SsaVariable getAValueOf(DrawnCallable callable) {
  callable = result.getCfgNode().getEnclosingCallable()
}

newtype TVertex =
  TValue(SsaVariable value) { value = getAValueOf(_) } or
  TRead(VarRead read) { read = getAValueOf(_).getAUse() }

class Vertex extends TVertex {
  SsaVariable asValue() { this = TValue(result) }

  VarRead asRead() { this = TRead(result) }

  Location getLocation() { result = [this.asValue().getLocation(), this.asRead().getLocation()] }

  string toString() {
    result = this.asValue().(SsaPhiNode).toString() or
    result = this.asValue().(SsaExplicitUpdate) + " = ..." or
    result = this.asValue().(SsaImplicitInit) + " on entry" or
    result = "read " + this.asRead()
  }
}

query predicate nodes(string group, Vertex vertex, string label) {
  exists(DrawnCallable callable | group = titleOf(callable) |
    vertex.asValue() = getAValueOf(callable) or vertex.asRead() = getAValueOf(callable).getAUse()
  ) and
  label = vertex.getLocation().getStartLine() + ": " + vertex
}

query predicate edges(Vertex source, Vertex target, string label) {
  label = "" and
  (
    target.asRead() = source.asValue().getAUse() or
    source.asValue() = target.asValue().(SsaPhiNode).getAPhiInput()
  )
}

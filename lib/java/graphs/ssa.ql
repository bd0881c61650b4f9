/** The values of a method's local variables, with edges to their merges and their reads. */

import java
import java.dataflow.SSA
import java.graphs.Drawing
import shared.graphs.ValueGraph

module Input implements ValueGraphSig {
  class Read = VarRead;

  class Value = SsaVariable;

  string getTitle(Value value) {
    result = titleOf(value.getCfgNode().getEnclosingCallable().(DrawnCallable))
  }

  string describe(Value value) {
    result = value.(SsaPhiNode).toString() or
    result = value.(SsaExplicitUpdate) + " = ..." or
    result = value.(SsaImplicitInit) + " on entry"
  }

  Value getAMerged(Value merge) { result = merge.(SsaPhiNode).getAPhiInput() }
}

import ValueGraph<Input>

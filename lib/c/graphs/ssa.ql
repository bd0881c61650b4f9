/** The values of a function's local variables, with edges to their merges and their reads. */

import c
import c.dataflow.SSA
import c.graphs.Drawing
import shared.graphs.ValueGraph

module Input implements ValueGraphSig {
  class Read = VariableAccess;

  class Value = SsaVariable;

  string getTitle(Value value) {
    result = value.getCfgNode().getEnclosingFunction().(DrawnFunction).getTitle()
  }

  string describe(Value value) {
    result = value.(SsaPhiNode).toString() or
    result = value.(SsaExplicitUpdate) + " = ..." or
    result = value.(SsaIndirectUpdate) + " after it is lent" or
    result = value.(SsaImplicitInit) + " on entry" or
    result = value.(SsaUninitialized) + " with no value"
  }

  Value getAMerged(Value merge) { result = merge.(SsaPhiNode).getAPhiInput() }
}

import ValueGraph<Input>

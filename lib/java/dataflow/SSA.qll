/** Static single assignment form for local variables and parameters. */

private import java
private import java.controlflow.Captures
private import java.controlflow.ControlFlow
private import shared.controlflow.Ssa

private predicate isAt(AstNode syntax, BasicBlock block, int index) {
  block.getNode(index).getAstNode() = syntax
}

private module Input implements SsaInputSig {
  class Block = BasicBlock;

  class Variable = LocalScopeVariable;

  Block getASuccessor(Block block) { result = block.getASuccessor() }

  Block getImmediateDominator(Block block) { result = block.getImmediateDominator() }

  Block getAFrontier(Block block) { block.inDominanceFrontier(result) }

  predicate reads(Block block, int index, Variable variable) {
    isAt(variable.getAnAccess().(VarRead), block, index)
    or
    exists(Callable inner | captures(inner, variable) | isAt(getCreation(inner), block, index))
  }

  predicate writes(Block block, int index, Variable variable) {
    isAt(any(VariableUpdate update | update.getDestVar() = variable), block, index)
    or
    exists(Callable callable | block = ControlFlow::entryOf(callable) and index = 0 |
      variable = callable.getAParameter() or captures(callable, variable)
    )
  }
}

private module Form = MakeSsa<Input>;

/** One value of a local variable: that of an assignment, of the method's entry, or of a merge. */
class SsaVariable extends Form::Definition {
  /** Gets the node at which this is defined. */
  ControlFlowNode getCfgNode() {
    exists(BasicBlock block, int index | this.definesAt(_, block, index) |
      result = block.getNode(index.maximum(0))
    )
  }

  /** Gets a node that reads this value. */
  ControlFlowNode getAUseNode() {
    exists(BasicBlock block, int index | this.reachesRead(block, index) |
      result = block.getNode(index)
    )
  }

  /** Gets an access that reads this value. */
  VarRead getAUse() { result = this.getAUseNode().asExpr() }

  /** Gets a definition that is not a merge, and whose value this may be. */
  SsaVariable getAnUltimateDefinition() {
    result = phiInput*(this) and not result instanceof SsaPhiNode
  }

  /**
   * Gets an ultimate definition that is at most 32 merges away. In a very long method these grow
   * linearly, where all ultimate definitions grow quadratically.
   */
  SsaVariable getANearDefinition() {
    exists(mergesBetween(result, this)) or result = this and not this instanceof SsaPhiNode
  }

  override Location getLocation() { result = this.getCfgNode().getLocation() }
}

lattice[min]
private int mergesBetween(SsaVariable definition, SsaPhiNode phi) {
  definition = phiInput(phi) and not definition instanceof SsaPhiNode and result = 1
  or
  result = mergesBetween(definition, phiInput(phi)) + 1 and result <= 32
}

private SsaVariable phiInput(SsaVariable phi) { result = phi.(SsaPhiNode).getAPhiInput() }

/** The value that an assignment, an increment or a declaration gives. */
class SsaExplicitUpdate extends SsaVariable, Form::WriteDefinition {
  SsaExplicitUpdate() { this.getCfgNode().asExpr() instanceof VariableUpdate }

  /** Gets the expression that updates the variable. */
  VariableUpdate getDefiningExpr() { result = this.getCfgNode().asExpr() }

  /** Gets the right side, if this is a plain assignment or a declaration. */
  Expr getAssignedValue() { result = this.getDefiningExpr().(VariableAssign).getSource() }
}

/** The value that a parameter or a captured variable has when a method starts. */
class SsaImplicitInit extends SsaVariable, Form::WriteDefinition {
  SsaImplicitInit() { this.getCfgNode() instanceof ControlFlow::EntryNode }

  /** Holds if this is the value that is passed for `parameter`. */
  predicate isParameterDefinition(Parameter parameter) {
    parameter = this.getSourceVariable() and
    parameter.getCallable() = this.getCfgNode().getEnclosingCallable()
  }

  /** Holds if this is `outer`, captured from the method around. */
  predicate captures(SsaVariable outer) {
    outer.getSourceVariable() = this.getSourceVariable() and
    outer.getAUseNode().getAstNode() = getCreation(this.getCfgNode().getEnclosingCallable())
  }
}

/** The merge of the values that reach a block by different edges. */
class SsaPhiNode extends SsaVariable, Form::PhiDefinition {
  /** Gets a value that is merged. */
  SsaVariable getAPhiInput() { result = this.getAnInput() }

  /** Holds if `input` arrives from the block `before`. */
  predicate hasInputFromBlock(SsaVariable input, BasicBlock before) {
    input = this.getInput(before)
  }
}

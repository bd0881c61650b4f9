/** Static single assignment form for local variables and parameters. */

private import c
private import c.controlflow.ControlFlow
private import shared.controlflow.Ssa

private Expr addressOf(VariableAccess access) {
  access = result.(AddressOfExpr).getOperand() or
  result.(CStyleCast).getOperand() = addressOf(access)
}

/** Holds if `access` is the `x` of an argument `&x` at `index` of `call`. */
predicate isLentTo(VariableAccess access, Call call, int index) {
  call.getArgument(index) = addressOf(access)
}

/** Holds if `argument` may be assigned by `call`, which looks like a macro of a missing header. */
predicate mayBeSetByMacro(VariableAccess argument, FunctionCall call) {
  argument = call.getAnArgument() and
  call.getTarget().isImplicit() and
  (
    call = any(Loop loop | loop.isCompilerGenerated()).getCondition() and
    not argument instanceof FieldAccess
    or
    argument.getIndex() = 0 and call.getTarget().getName().regexpMatch("[^a-z]*")
  )
}

/**
 * A local variable or parameter that has an SSA form: a scalar whose address, if it is taken at
 * all, goes straight to a call. The callee is taken not to keep that address.
 */
class SsaSourceVariable extends StackVariable {
  SsaSourceVariable() {
    not this.getUnspecifiedType() instanceof ArrayType and
    not this.getUnspecifiedType() instanceof Class and
    not this.isVolatile() and
    not exists(VariableAccess access | access = this.getAnAccess() and not access.isUnevaluated() |
      access.isAddressOfAccess() and not isLentTo(access, _, _) or
      access.getParent() instanceof DotFieldAccess
    )
  }
}

private predicate isAt(AstNode syntax, BasicBlock block, int index) {
  block.getNode(index).getAstNode() = syntax
}

private predicate updates(AstNode update, SsaSourceVariable variable) {
  variable.getAnAccess() = [update.(Assignment).getLValue(), update.(CrementOperation).getOperand()]
  or
  variable = update.(LocalDeclarationEntry).getVariable() and variable.hasInitializer()
}

private predicate mayUpdate(AstNode update, SsaSourceVariable variable) {
  exists(VariableAccess access | access = variable.getAnAccess() |
    access = update.(AsmStmt).getAnOutput()
    or
    isLentTo(access, update, _) and not isOnlyRead(access)
    or
    mayBeSetByMacro(access, update)
  )
}

private predicate isOnlyRead(VariableAccess access) {
  exists(Call call, int index | isLentTo(access, call, index) |
    call.getTarget().getParameter(index).getUnderlyingType().(PointerType).getBaseType().isConst()
  )
}

private module Input implements SsaInputSig {
  class Block = BasicBlock;

  class Variable = SsaSourceVariable;

  Block getASuccessor(Block block) { result = block.getASuccessor() }

  Block getImmediateDominator(Block block) { result = block.getImmediateDominator() }

  Block getAFrontier(Block block) { block.inDominanceFrontier(result) }

  predicate reads(Block block, int index, Variable variable) {
    exists(VariableAccess access | access = variable.getAnAccess() and isAt(access, block, index) |
      access.isRValue() or access.isAddressOfAccess()
    )
    or
    variable = block.getNode(index).getCleanedUpVariable()
  }

  predicate writes(Block block, int index, Variable variable) {
    exists(AstNode node | isAt(node, block, index) |
      updates(node, variable) or
      mayUpdate(node, variable) or
      variable = node.(LocalDeclarationEntry).getVariable()
    )
    or
    // Local variables too, since a jump may pass their declarations.
    block = ControlFlow::entryOf(variable.getFunction()) and index = 0
  }
}

private module Form = MakeSsa<Input>;

/** One value of a local variable: that of an assignment, of the function's entry, or of a merge. */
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

  /** Gets an access that reads this value, or that lends it to a call as `&x`. */
  VariableAccess getAUse() { result = this.getAUseNode().asExpr() }

  /** Gets a definition that is not a merge, and whose value this may be. */
  SsaVariable getAnUltimateDefinition() {
    result = phiInput*(this) and not result instanceof SsaPhiNode
  }

  override Location getLocation() { result = this.getCfgNode().getLocation() }
}

private SsaVariable phiInput(SsaVariable phi) { result = phi.(SsaPhiNode).getAPhiInput() }

/** The value that an assignment, an increment or an initialiser gives. */
class SsaExplicitUpdate extends SsaVariable, Form::WriteDefinition {
  SsaExplicitUpdate() { updates(this.getCfgNode().getAstNode(), this.getSourceVariable()) }

  /** Gets the assignment, increment or decrement. An initialiser is none of these. */
  Expr getDefiningExpr() { result = this.getCfgNode().asExpr() }

  /** Gets what `=` or the initialiser stores, before any implicit conversion. */
  Expr getValue() {
    result = this.getDefiningExpr().(AssignExpr).getRValue()
    or
    this.getCfgNode().getAstNode() instanceof LocalDeclarationEntry and
    result = this.getSourceVariable().getInitializer().getExpr()
  }
}

/** The value of a variable after a call, a macro or assembler code may have set it. */
class SsaIndirectUpdate extends SsaVariable, Form::WriteDefinition {
  SsaIndirectUpdate() { mayUpdate(this.getCfgNode().getAstNode(), this.getSourceVariable()) }

  /** Holds if the address is the argument at `index` of `call`. */
  predicate isOutArgument(Call call, int index) {
    call = this.getCfgNode().asExpr() and
    isLentTo(this.getSourceVariable().getAnAccess(), call, index)
  }

  /** Gets the value before the call, which the callee may leave as it is. */
  SsaVariable getPriorDefinition() {
    result.getSourceVariable() = this.getSourceVariable() and
    isLentTo(result.getAUse(), this.getCfgNode().asExpr(), _)
  }
}

/** The value that a parameter has when its function starts. */
class SsaImplicitInit extends SsaVariable, Form::WriteDefinition {
  SsaImplicitInit() {
    this.getCfgNode() instanceof ControlFlow::EntryNode and
    this.getSourceVariable() instanceof Parameter
  }

  /** Holds if this is the value that is passed for `parameter`. */
  predicate isParameterDefinition(Parameter parameter) { parameter = this.getSourceVariable() }
}

/** The lack of a value in a local variable that nothing has been stored in. */
class SsaUninitialized extends SsaVariable, Form::WriteDefinition {
  SsaUninitialized() {
    not this instanceof SsaExplicitUpdate and
    not this instanceof SsaIndirectUpdate and
    not this instanceof SsaImplicitInit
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

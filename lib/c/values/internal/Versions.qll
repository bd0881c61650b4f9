/** The SSA definitions of variables and of memory, as one kind of thing. */

private import c
private import c.buffers.Models
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import c.controlflow.Feasibility
private import c.dataflow.SSA
private import c.values.Operations
private import Addresses
private import Memory

private newtype TVersion =
  TLocal(SsaVariable variable) { not variable instanceof SsaUninitialized } or
  TMemory(MemorySsa::Definition definition)

/** One value of a local variable, of a scalar in memory, or of the string at an address. */
class Version extends TVersion {
  /** Gets the definition, if this is of a local variable. */
  SsaVariable asLocal() { this = TLocal(result) }

  /** Gets the definition, if this is of memory. */
  MemorySsa::Definition asMemory() { this = TMemory(result) }

  /** Gets the place, if this is of memory. */
  Place getPlace() { result = this.asMemory().getSourceVariable() }

  /** Holds if this is of a string. */
  predicate isText() { this.getPlace().isText() }

  /** Gets the type, unless this is of a string. */
  Type getType() {
    result = [this.asLocal().getSourceVariable().getUnspecifiedType(), this.getPlace().getType()]
  }

  /** Gets the block of the definition. */
  BasicBlock getBlock() {
    result = [this.asLocal().getBasicBlock(), this.asMemory().getBasicBlock()]
  }

  /** Gets the assignment, declaration or call that makes this version. */
  AstNode getWrite() {
    result = this.asLocal().getCfgNode().getAstNode() and not this.asLocal() instanceof SsaPhiNode
    or
    exists(BasicBlock block, int index | this.asMemory().definesAt(_, block, index) |
      runsAt(result, block, index)
    )
  }

  /** Gets the expression whose result is stored. For `x++`, that is not its value. */
  Expr getStored() {
    result = getStoredValue(this.asLocal())
    or
    result = this.asLocal().(SsaExplicitUpdate).getDefiningExpr().(PostfixCrementOperation)
    or
    stores(this.getWrite(), this.getPlace(), result)
  }

  /** Holds if `e`, in `block`, reads this. */
  predicate isReadBy(Expr e, BasicBlock block) {
    exists(ControlFlowNode node | node = this.asLocal().getAUseNode() |
      e = node.asExpr() and block = node.getBasicBlock()
    )
    or
    this.reaches(e, block) and loads(e, this.getPlace())
  }

  /** Holds if this version of memory is current when `e`, in `block`, reads it or hands it over. */
  predicate reaches(Expr e, BasicBlock block) {
    exists(int index | this.asMemory().reachesRead(block, index) | runsAt(e, block, index))
  }

  /** Holds if this version of memory is handed over at the end of `block`. */
  predicate reachesEndOf(BasicBlock block) { this.asMemory().reachesRead(block, block.length()) }

  /** Gets an expression that reads this. */
  Expr getARead() { this.isReadBy(result, _) }

  /** Holds if this may be read in `block` or after it. */
  predicate isLiveIn(BasicBlock block) {
    this.asLocal().isLiveAtEndOfBlock(block) or
    this.asLocal().reachesRead(block, _) or
    this.asMemory().isLiveAtEndOfBlock(block) or
    this.asMemory().reachesRead(block, _)
  }

  /** Gets the version that this merge gets from `before`, by an edge that can be taken. */
  Version getInput(BasicBlock before) {
    isFeasibleEdge(before, this.getBlock()) and
    (
      this.asLocal().(SsaPhiNode).hasInputFromBlock(result.asLocal(), before)
      or
      result.asMemory() = this.asMemory().(MemorySsa::PhiDefinition).getInput(before)
      or
      this.isFirst() and
      continuesText(this.getPlace(), before, result.getPlace()) and
      result.reachesEndOf(before)
    )
  }

  /** Holds if this is what a place holds when its function starts, or its pointer gets a value. */
  predicate isFirst() {
    exists(BasicBlock block, int index |
      this.asMemory().(MemorySsa::WriteDefinition).definesAt(_, block, index)
    |
      this.getPlace().getRoot().getPointer().definesAt(_, block, index) or
      block.getNode(index) instanceof ControlFlow::EntryNode
    )
  }

  string toString() { result = [this.asLocal().toString(), this.asMemory().toString()] }
}

/** Gets the version of the string that the pointer `e` points to when it is evaluated. */
Version getTextVersion(Expr e) {
  result.isText() and e = result.getARead() or result = getTextVersion(getCopied(e))
}

/** Gets the version in which the callee of `call` receives `argument`. */
Version getReceiver(Call call, Expr argument) {
  exists(Parameter parameter, int index |
    parameter = getSoleTarget(call).getParameter(index) and argument = getPassed(call, index)
  |
    result.asLocal().(SsaImplicitInit).isParameterDefinition(parameter)
    or
    result = firstOf(parameter)
  )
  or
  lends(call, argument, result.getPlace()) and result.isFirst()
}

/** Gets the first version of the string that `parameter` points to, or of it in memory. */
private Version firstOf(Parameter parameter) {
  exists(Root root | result.isFirst() and result.getPlace().isAt(root, 0) |
    result.isText() and root.getPointer().(SsaImplicitInit).isParameterDefinition(parameter)
    or
    root.getVariable() = parameter and result.getType() = parameter.getUnspecifiedType()
  )
}

/** Holds if the callee of `call`, in `block`, receives the caller's memory `outer` as `inner`. */
predicate entersWith(Call call, Version outer, BasicBlock block, Version inner) {
  handsIn(call, outer.getPlace(), inner.getPlace()) and
  outer.reaches(call, block) and
  inner.isFirst() and
  inner.getBlock() = ControlFlow::entryOf(getSoleTarget(call))
}

/** Holds if what the callee of `call` leaves in `inner`, at `exit`, is then in `outer`. */
predicate leavesWith(Call call, Version inner, BasicBlock exit, Version outer) {
  outer.getWrite() = call and
  isLeftAt(inner.getPlace(), exit) and
  inner.reachesEndOf(exit) and
  (
    handsOut(call, outer.getPlace(), inner.getPlace())
    or
    lends(call, outer.asLocal().getSourceVariable().getAnAccess(), inner.getPlace())
  )
}

/** Holds if `call` fills the scalar `version` with input. */
predicate isFilledBy(Version version, Call call) {
  call = version.getWrite() and
  (
    fills(call, version.getPlace())
    or
    exists(int index | version.asLocal().(SsaIndirectUpdate).isOutArgument(call, index) |
      getPassed(call, index) = getAnInputTarget(call)
    )
  )
}

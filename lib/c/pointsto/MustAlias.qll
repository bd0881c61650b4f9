/** Which pointers in one function are sure to be equal. */

private import c
private import c.controlflow.ControlFlow
private import c.dataflow.SSA
private import shared.pointsto.Must
private import internal.Pointers as Pointers

private class CField = Field;

private predicate isPointer(Expr e) { e.getUnspecifiedType() instanceof PointerType }

private newtype TValue =
  TExpr(Expr e) { exists(e.getEnclosingFunction()) and isPointer(e) } or
  TSsa(SsaVariable variable) {
    Pointers::isPrivate(variable.getSourceVariable()) and
    variable.getSourceVariable().getUnspecifiedType() instanceof PointerType
  } or
  TReturned(Function function) { exists(function.getBlock()) }

private Expr getAnOperand(Expr e) {
  result = e.(CStyleCast).getOperand() or
  result = e.(AssignExpr).getRValue() or
  result = e.(CommaExpr).getRightOperand() or
  result = [e.(ConditionalExpr).getThen(), e.(ConditionalExpr).getElse()]
}

private Expr getAResult(Function function) {
  exists(ReturnStmt exit | exit.getEnclosingFunction() = function | result = exit.getExpr())
}

private predicate isAt(AstNode syntax, BasicBlock block, int index) {
  block.getNode(index).getAstNode() = syntax
}

private predicate isFollowed(PointerFieldAccess access) {
  isPointer(access) and
  isPointer(access.getQualifier()) and
  not access.getType().isVolatile() and
  access.getTarget().getDeclaringType() instanceof Struct
}

private Expr getWritten(Expr e) {
  result = e.(Assignment).getLValue() or result = e.(CrementOperation).getOperand()
}

/** Holds if `call` writes no memory that was there before. */
private predicate onlyAllocates(Call call) {
  Pointers::hasEffect(call, "allocates") and not Pointers::hasEffect(call, "returns")
}

private module Input implements MustSig {
  class Value = TValue;

  class Block = BasicBlock;

  class Field = CField;

  Value getAnInput(Value value) {
    exists(Expr e | value = TExpr(e) |
      result = TExpr(getAnOperand(e)) and
      forall(Expr operand | operand = getAnOperand(e) | isPointer(operand))
      or
      result = TSsa(any(SsaVariable variable | e = variable.getAUse()))
    )
    or
    exists(SsaVariable variable | value = TSsa(variable) |
      result = TSsa(variable.(SsaPhiNode).getAPhiInput()) or
      result = TExpr(variable.(SsaExplicitUpdate).getValue())
    )
    or
    exists(Function function | value = TReturned(function) |
      result = TExpr(getAResult(function)) and
      forall(Expr returned | returned = getAResult(function) | isPointer(returned))
    )
  }

  // Memory that is freed may be handed out again, but the old pointer is not to be used.
  predicate isFresh(Value value) { value = TExpr(any(Call call | onlyAllocates(call))) }

  predicate isInitial(Value value) { value = TSsa(any(SsaImplicitInit start)) }

  predicate returnsThrough(Value call, Value argument, Value parameter, Value returned) {
    exists(FunctionCall syntax, int position, SsaImplicitInit start |
      call = TExpr(syntax) and
      argument = TExpr(syntax.getArgument(position)) and
      start.isParameterDefinition(syntax.getTarget().getParameter(position)) and
      parameter = TSsa(start) and
      returned = TReturned(syntax.getTarget())
    )
  }

  Block getAPredecessor(Block block) { result = block.getAPredecessor() }

  predicate isBackEdge(Block last, Block header) {
    header = last.getASuccessor() and header.inDominanceFrontier(header) and header.dominates(last)
  }

  predicate loads(Block block, int index, Value base, Field field, Value value) {
    exists(FieldAccess read | isFollowed(read) and read.isRValue() and isAt(read, block, index) |
      base = TExpr(read.getQualifier()) and field = read.getTarget() and value = TExpr(read)
    )
  }

  predicate stores(Block block, int index, Value base, Field field, Value value) {
    exists(AssignExpr store, FieldAccess access | access = store.getLValue() |
      isFollowed(access) and
      isAt(store, block, index) and
      base = TExpr(access.getQualifier()) and
      field = access.getTarget() and
      value = TExpr(store)
    )
  }

  // A cast can lay a field over one of another struct, but not over its own neighbour.
  predicate clobbers(Block block, int index, Field field) {
    exists(Expr e, PointerFieldAccess written, FieldAccess other |
      isAt(e, block, index) and
      written = getWritten(e) and
      isFollowed(other) and
      other.getEnclosingFunction() = e.getEnclosingFunction() and
      field = other.getTarget()
    |
      not field.getDeclaringType() = written.getTarget().getDeclaringType()
      or
      field = written.getTarget() and not stores(block, index, _, field, _)
    )
  }

  predicate clobbersAll(Block block, int index) {
    exists(AstNode node | isAt(node, block, index) |
      node instanceof Call and not onlyAllocates(node)
      or
      node instanceof AsmStmt
      or
      exists(Expr written | written = getWritten(node) |
        not written instanceof PointerFieldAccess and
        not Pointers::isPrivate(written.(VariableAccess).getTarget())
      )
      or
      exists(Variable variable | variable = node.(LocalDeclarationEntry).getVariable() |
        not Pointers::isPrivate(variable)
      )
    )
    or
    exists(block.getNode(index).getCleanedUpVariable())
  }
}

private module Facts = MustAlias<Input>;

/**
 * Holds if one of `a` and `b` runs before the other on every path, and the later one always gives
 * what the earlier one last gave. That may be null.
 */
bindingset[a, b]
predicate mustAlias(Expr a, Expr b) {
  exists(TValue origin | Facts::equals(TExpr(a), origin) and Facts::equals(TExpr(b), origin)) and
  (a = b or alwaysPrecedes(a, b) or alwaysPrecedes(b, a))
}

bindingset[a, b]
private predicate alwaysPrecedes(Expr a, Expr b) {
  forex(ControlFlowNode later | later.asExpr() = b and exists(later.getBasicBlock()) |
    exists(ControlFlowNode earlier | earlier.asExpr() = a | strictlyDominates(earlier, later))
  )
}

/** Holds if `e` always gives the pointer that `origin`, in the same function, last gave. */
predicate mustComeFrom(Expr e, Expr origin) { Facts::equals(TExpr(e), TExpr(origin)) }

/** Holds if `e` always gives the address of the variable `site`, or what `site` last returned. */
predicate mustPointTo(Expr e, Pointers::Site site) {
  exists(Expr origin | mustComeFrom(e, origin) |
    site = Pointers::THeap(origin) or
    site = Pointers::TStorage(origin.(AddressOfExpr).getOperand().(VariableAccess).getTarget())
  )
}

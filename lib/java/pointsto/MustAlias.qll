/** Which expressions of one method are sure to be the same object. */

private import java
private import java.controlflow.ControlFlow
private import java.dataflow.SSA
private import shared.pointsto.Must
private import internal.Effects
private import internal.Objects as Objects
private import internal.Pointers as Pointers

private class JavaField = Field;

/** Holds if `e` gives a reference. Boxing a number makes one that no expression stands for. */
private predicate isTracked(Expr e) {
  e.getType() instanceof RefType and not e instanceof TypeAccess or e instanceof NullLiteral
}

private newtype TValue =
  TExpr(Expr e) { exists(e.getEnclosingCallable()) and isTracked(e) } or
  TSsa(SsaVariable variable) { variable.getSourceVariable().getType() instanceof RefType } or
  TThis(Callable callable) { exists(callable.getBody()) } or
  // The object that static fields are taken to be in.
  TStatics(Callable callable) { exists(callable.getBody()) } or
  TReturned(Callable callable) { exists(callable.getBody()) }

private Expr getAnOperand(Expr e) {
  result = e.(CastExpr).getExpr() or
  result = e.(ConditionalExpr).getABranchExpr() or
  result = e.(SwitchExpr).getAResult() or
  result = e.(VariableAssign).getSource() or
  result = e.(AssignExpr).getRhs() or
  result = any(InstanceOfExpr test | e = test.getPattern()).getExpr()
}

private Expr getAResult(Callable callable) {
  exists(ReturnStmt exit | exit.getEnclosingCallable() = callable | result = exit.getResult())
}

private TValue receiverOf(Expr e) {
  exists(Member member, Expr qualifier |
    member = e.(FieldAccess).getField() and qualifier = e.(FieldAccess).getQualifier() or
    member = e.(MethodCall).getMethod() and qualifier = e.(MethodCall).getQualifier()
  |
    not member.isStatic() and result = TExpr(qualifier)
  )
  or
  exists(Callable callable | callable = e.getEnclosingCallable() |
    receiver_types(e, callable.getDeclaringType()) and result = TThis(callable)
    or
    e.(FieldAccess).getField().isStatic() and result = TStatics(callable)
  )
}

private predicate isAt(AstNode syntax, BasicBlock block, int index) {
  block.getNode(index).getAstNode() = syntax
}

private predicate isFollowed(FieldAccess access) {
  access.getField().getType() instanceof RefType and
  access.getField().fromSource() and
  not access.getField().isVolatile() and
  not closesResources(access.getSite()) and
  exists(receiverOf(access))
}

private module Input implements MustSig {
  class Value = TValue;

  class Block = BasicBlock;

  class Field = JavaField;

  Value getAnInput(Value value) {
    exists(Expr e | value = TExpr(e) |
      result = TExpr(getAnOperand(e)) and
      forall(Expr operand | operand = getAnOperand(e) | isTracked(operand))
      or
      exists(SsaVariable variable | e = variable.getAUse() and result = TSsa(variable) |
        not Pointers::isAssignedInTry(variable.getSourceVariable())
      )
      or
      e.(InstanceAccess).isOwnInstanceAccess() and result = TThis(e.getEnclosingCallable())
    )
    or
    exists(SsaVariable variable | value = TSsa(variable) |
      result = TSsa(variable.(SsaPhiNode).getAPhiInput()) or
      result = TExpr(variable.(SsaExplicitUpdate).getDefiningExpr().(VariableAssign))
    )
    or
    exists(Callable callable | value = TReturned(callable) |
      result = TExpr(getAResult(callable)) and
      forall(Expr returned | returned = getAResult(callable) | isTracked(returned))
    )
  }

  predicate isFresh(Value value) {
    exists(Expr e | value = TExpr(e) | e instanceof ClassInstanceExpr or e instanceof ArrayCreationExpr)
  }

  predicate isInitial(Value value) { value instanceof TThis or value = TSsa(any(SsaImplicitInit v)) }

  predicate returnsThrough(Value call, Value argument, Value parameter, Value returned) {
    exists(MethodCall syntax, Callable target |
      call = TExpr(syntax) and target = getSureTarget(syntax) and returned = TReturned(target)
    |
      argument = receiverOf(syntax) and parameter = TThis(target)
      or
      exists(SsaImplicitInit start, Argument passed | passed.getCall() = syntax |
        not passed.isVararg() and
        start.isParameterDefinition(target.getParameter(passed.getPosition())) and
        argument = TExpr(passed) and
        parameter = TSsa(start)
      )
    )
  }

  Block getAPredecessor(Block block) { result = block.getAPredecessor() }

  predicate isBackEdge(Block last, Block header) {
    header = last.getASuccessor() and header.inDominanceFrontier(header) and header.dominates(last)
  }

  predicate loads(Block block, int index, Value base, Field field, Value value) {
    exists(FieldRead read | isFollowed(read) and isAt(read, block, index) |
      base = receiverOf(read) and field = read.getField() and value = TExpr(read)
    )
  }

  predicate stores(Block block, int index, Value base, Field field, Value value) {
    exists(AssignExpr store, FieldAccess access | access = store.getDest() |
      isFollowed(access) and
      isAt(store, block, index) and
      base = receiverOf(access) and
      field = access.getField() and
      value = TExpr(store)
    )
  }

  predicate clobbers(Block block, int index, Field field) {
    exists(Expr e | isAt(e, block, index) |
      mayWrite(e, field)
      or
      field.getType() instanceof RefType and
      field.getAnAccess() = [e.(Assignment).getDest(), e.(UnaryAssignExpr).getExpr()] and
      not stores(block, index, _, field, _)
    )
  }

  predicate clobbersAll(Block block, int index) {
    exists(AstNode node | isAt(node, block, index) |
      mayWriteAnything(node)
      or
      // These go on setting up `this`.
      node instanceof ConstructorCall and not node instanceof ClassInstanceExpr
      or
      node.(Call).getCallee() instanceof InstanceInitializer
      or
      // The graph lacks the edges of some exceptions that the virtual machine throws.
      node = any(CatchClause clause).getVariable()
      or
      node = any(TryStmt try).getFinally()
    )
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

/** Holds if `e` always gives the object that `origin`, in the same method, last gave. */
predicate mustComeFrom(Expr e, Expr origin) { Facts::equals(TExpr(e), TExpr(origin)) }

/** Holds if `e` always gives the object that `site` last made in this call of its method. */
predicate mustPointTo(Expr e, Objects::Site site) {
  exists(Expr creation | mustComeFrom(e, creation) | site = Objects::TCreated(creation))
}

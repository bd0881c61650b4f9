/** Java's values, loads and stores, as the must-analysis sees them. */

private import java
private import java.controlflow.ControlFlow
private import java.controlflow.Exits
private import java.dataflow.SSA
private import shared.pointsto.Must
private import Effects


private final class FinalBlock = BasicBlock;

private class JavaField = Field;

/** Holds if `e` gives a reference. Boxing a number makes one that no expression stands for. */
private predicate isTracked(Expr e) {
  e.getType() instanceof RefType and not e instanceof TypeAccess or e instanceof NullLiteral
}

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

/** Which facts are wanted. */
signature module ScopeSig {
  /** Holds if facts about `callable` are wanted. The work is proportional to these. */
  predicate isAnalysed(Callable callable);

  /** Holds if `node` has to be taken to write any field by running other code. */
  predicate isFeared(AstNode node);

  /** Holds if `e` has to be taken to write `field` by running other code. */
  predicate isFearedFor(Expr e, Field field);
}

/** The origins of the expressions in `Scope`. */
module Origins<ScopeSig Scope> {
  private import Scope

  private newtype TValue =
    TExpr(Expr e) { isAnalysed(e.getEnclosingCallable()) and isTracked(e) } or
    TSsa(SsaVariable variable) {
      variable.getSourceVariable().getType() instanceof RefType and
      isAnalysed(variable.getBasicBlock().getEnclosingCallable())
    } or
    TThis(Callable callable) { isAnalysed(callable) } or
    // The object that static fields are taken to be in.
    TStatics(Callable callable) { isAnalysed(callable) } or
    TReturned(Callable callable) { isAnalysed(callable) }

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
    isAnalysed(block.getEnclosingCallable()) and block.getNode(index).getAstNode() = syntax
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

    class Block extends FinalBlock {
      Block() { isAnalysed(this.getEnclosingCallable()) }
    }

    class Field = JavaField;

    Value getAnInput(Value value) {
      exists(Expr e | value = TExpr(e) |
        result = TExpr(getAnOperand(e)) and
        forall(Expr operand | operand = getAnOperand(e) | isTracked(operand))
        or
        exists(SsaVariable variable | e = variable.getAUse() and result = TSsa(variable) |
          not isAssignedInTry(variable.getSourceVariable())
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
      exists(Expr e | value = TExpr(e) |
        e instanceof ClassInstanceExpr or e instanceof ArrayCreationExpr
      )
    }

    predicate isInitial(Value value) {
      value instanceof TThis or value = TSsa(any(SsaImplicitInit start))
    }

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
      header = last.getASuccessor() and
      header.inDominanceFrontier(header) and
      header.dominates(last)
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
        isFearedFor(e, field)
        or
        field.getType() instanceof RefType and
        field.getAnAccess() = [e.(Assignment).getDest(), e.(UnaryAssignExpr).getExpr()] and
        not stores(block, index, _, field, _)
      )
    }

    predicate clobbersAll(Block block, int index) {
      exists(AstNode node | isAt(node, block, index) |
        isFeared(node)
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

  /** Holds if `e` always gives the object that `origin` last gave. */
  predicate comesFrom(Expr e, Expr origin) { getAnOrigin(e) = TExpr(origin) }

  /** An expression, a parameter or a merge, as the source of a value. */
  class Origin = TValue;

  /** Gets an origin whose last value `e` always gives. */
  Origin getAnOrigin(Expr e) { MustAlias<Input>::equals(TExpr(e), result) }
}

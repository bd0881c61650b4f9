/** The nodes of the data-flow graph. Code that cannot run has none. */

private import java
private import java.controlflow.Captures
private import java.controlflow.ControlFlow
private import java.controlflow.Feasibility
private import Aliases
private import ModelMatching
private import Variables

private predicate canRun(AstNode syntax) {
  isFeasible(any(BasicBlock block | block.getANode().getAstNode() = syntax))
}

/** Holds if a value of `type` has no parts that could change or be tracked apart. */
predicate isImmutable(Type type) {
  type instanceof PrimitiveType or
  type instanceof BoxedType or
  type instanceof TypeString or
  type instanceof NullType
}

/** Holds if the object that `e` gives may be changed by what is done with it. */
predicate mayChange(Expr e) {
  not isImmutable(e.getType()) and
  not e instanceof FunctionalExpr and
  (
    e = any(Call call).getAChildExpr()
    or
    e = any(FieldWrite write).getQualifier()
    or
    e = any(Assignment a).getDest().(ArrayAccess).getArray()
    or
    exists(Expr outer | mayChange(outer) |
      e = [
        outer.(FieldAccess).getQualifier(), outer.(ArrayAccess).getArray(),
        outer.(CastExpr).getExpr(), outer.(ConditionalExpr).getABranchExpr()
      ]
    )
  )
}

/**
 * Gets the kind of exit by which a method gives its result. A changed parameter's is its position.
 */
int resultExit() { result = -2 }

/** Gets the kind of exit by which a method throws. */
int throwExit() { result = -3 }

newtype TNode =
  TExprNode(Expr e) { canRun(e) } or
  TParameter(Parameter parameter) { exists(parameter.getCallable().getBody()) } or
  TThisParameter(Callable callable) { hasOwnThis(callable) } or
  TImplicitThis(Expr e) { hasImplicitThis(e) and canRun(e) } or
  TCaptured(AstNode creation, FlowVariable variable) {
    exists(Callable inner | capturesVariable(inner, variable) |
      creation = getCreation(inner) and canRun(creation)
    )
  } or
  /** `variable`, as another way to the object that is changed through `changed`. */
  TAliased(VarRead changed, FlowVariable variable) {
    changesVariable(changed, _, variable) and canRun(changed)
  } or
  /** What `link` took the object from or put it in, once it is changed through `changed`. */
  THolder(VarRead changed, Expr link) { changesHolder(changed, _, link, _) and canRun(changed) } or
  TCapture(Callable callable, FlowVariable variable) { capturesVariable(callable, variable) } or
  TPostUpdate(TChangeable before) {
    before = TExprNode(any(Expr e | mayChange(e)))
    or
    before =
      TImplicitThis(any(Expr e |
        not e instanceof FieldRead or e instanceof FieldWrite or mayChange(e)
      ))
    or
    before instanceof TCaptured
    or
    before instanceof TAliased
  } or
  TPhi(Mentions::PhiDefinition phi) or
  TPhiInput(Mentions::PhiDefinition phi, BasicBlock before) {
    exists(phi.getInput(before)) and isFeasibleEdge(before, phi.getBasicBlock())
  } or
  TStaticField(Field field) { field.isStatic() and field.fromSource() } or
  TExit(Callable callable, int kind) {
    exists(callable.getBody()) and
    (
      kind = throwExit()
      or
      kind = resultExit() and not callable.getReturnType() instanceof VoidType
      or
      kind = -1 and hasOwnThis(callable)
      or
      exists(Type type | type = callable.getParameterType(kind) | not isImmutable(type))
    )
  } or
  /** What a library method, or an indexing, takes out of the value at `position` of `user`. */
  TUnpacked(Expr user, int position) {
    canRun(user) and (isModelInput(user, position) or user instanceof ArrayAccess and position = 0)
  } or
  TCallbackResult(Call call, int position) { canRun(call) and usesCallbackResult(call, position) }

private class TChangeable = TExprNode or TImplicitThis or TCaptured or TAliased;

/** A place that can hold a value. */
class Node extends TNode {
  /** Gets the expression whose value this is. */
  Expr asExpr() { this = TExprNode(result) }

  /** Gets the parameter whose initial value this is. */
  Parameter asParameter() { this = TParameter(result) }

  /** Gets the syntax or declaration that stands for this node in a report. */
  private Top getAnchor() {
    this = TExprNode(result) or
    this = TParameter(result) or
    this = TThisParameter(result) or
    this = TImplicitThis(result) or
    this = TCaptured(result, _) or
    this = TCapture(result, _) or
    this = TAliased(result, _) or
    this = THolder(result, _) or
    this = TStaticField(result) or
    this = TExit(result, _) or
    this = TUnpacked(result, _) or
    this = TCallbackResult(result, _) or
    exists(Node before | this = TPostUpdate(before) | result = before.getAnchor()) or
    exists(Mentions::PhiDefinition phi | this = TPhi(phi) or this = TPhiInput(phi, _) |
      result = phi.getBasicBlock().getEnclosingCallable()
    )
  }

  /** Gets the method that this is in. A static field is in none. */
  Callable getEnclosingCallable() {
    exists(Top anchor | anchor = this.getAnchor() |
      result = [
        anchor.(Callable), anchor.(AstNode).getEnclosingCallable(), anchor.(Parameter).getCallable()
      ]
    )
  }

  /** Gets the static type of the value, if this stands for an expression or a variable. */
  Type getType() {
    result = this.asExpr().getType() or
    result = this.asParameter().getType() or
    result = any(Field field | this = TStaticField(field)).getType() or
    result = any(Callable callable | this = TThisParameter(callable)).getDeclaringType() or
    result = any(Expr e | this = TImplicitThis(e)).getEnclosingCallable().getDeclaringType() or
    result = this.(PostUpdateNode).getPreUpdateNode().getType()
  }

  Location getLocation() { result = this.getAnchor().getLocation() }

  string toString() {
    exists(Node named |
      if this instanceof PostUpdateNode then this = TPostUpdate(named) else named = this
    |
      if named instanceof TThisParameter or named instanceof TImplicitThis
      then result = "this"
      else result = named.getAnchor().toString()
    )
  }
}

/** The value of an expression. */
class ExprNode extends Node, TExprNode {
  /** Gets the expression. */
  Expr getExpr() { result = this.asExpr() }
}

private class TAnyParameter = TParameter or TThisParameter;

/** The value that a method is passed for a parameter, or as `this`. */
class ParameterNode extends Node, TAnyParameter {
  /** Holds if this is at `position` of `callable`, where `this` is at -1. */
  predicate isParameterOf(Callable callable, int position) {
    this.asParameter() = callable.getParameter(position)
    or
    this = TThisParameter(callable) and position = -1
  }
}

/** An object just after an operation that may have changed it. */
class PostUpdateNode extends Node, TPostUpdate {
  /** Gets the object as it was before. */
  Node getPreUpdateNode() { this = TPostUpdate(result) }
}

/** Gets the node of an expression. */
ExprNode exprNode(Expr e) { result = TExprNode(e) }

/** Gets the node of a parameter. */
ParameterNode parameterNode(Parameter parameter) { result = TParameter(parameter) }

/** Gets the object whose member `e` uses, whether or not `e` names it. */
Node getInstance(Expr e) {
  result = TImplicitThis(e) or
  result = TExprNode(e.(MethodCall).getQualifier()) or
  result = TExprNode(e.(FieldAccess).getQualifier())
}

/** Gets what `call` passes at `position`, where the receiver is at -1. */
Node getArgument(Call call, int position) {
  result = TExprNode(call.getArgument(position)) or position = -1 and result = getInstance(call)
}

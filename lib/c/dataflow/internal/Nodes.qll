/** The places that can hold a value. */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Feasibility
private import Variables

newtype TNode =
  TExpr(Expr e) { not e instanceof ImplicitCast and not e.isUnevaluated() } or
  TParameter(Parameter parameter) { parameter.getFunction().hasDefinition() } or
  TVarargs(Function function) { function.isVarargs() and function.hasDefinition() } or
  TPostUpdate(Expr e) { isChanged(e) } or
  TPhi(Mentions::PhiDefinition phi) or
  TPhiInput(Mentions::PhiDefinition phi, BasicBlock before) {
    exists(phi.getInput(before)) and isFeasibleEdge(before, phi.getBasicBlock())
  } or
  TGlobal(Variable variable) { variable instanceof GlobalVariable or variable.isStatic() } or
  // The result is at position -1. The others are what is left where a parameter points.
  TExit(Function function, int position) {
    function.hasDefinition() and
    (position = -1 or function.getParameter(position).getUnspecifiedType() instanceof PointerType)
  }

/** A place that can hold a value. */
class Node extends TNode {
  /** Gets the expression whose value this is. */
  Expr asExpr() { this = TExpr(result) }

  /** Gets the parameter whose first value this is. */
  Parameter asParameter() { this = TParameter(result) }

  /** Gets the argument through which a call has just written, such as the `&x` of `scanf`. */
  Expr asDefiningArgument() { this = TPostUpdate(result) and result = any(Call c).getAnArgument() }

  /** Gets the global or static variable that this stands for in all functions. */
  Variable asVariable() { this = TGlobal(result) }

  private Element getElement() {
    this = [TExpr(result).(TNode), TParameter(result), TPostUpdate(result), TGlobal(result)]
    or
    this = [TVarargs(result).(TNode), TExit(result, _)]
    or
    exists(Mentions::PhiDefinition phi | this = [TPhi(phi).(TNode), TPhiInput(phi, _)] |
      result = phi.getSourceVariable()
    )
  }

  /** Gets the function that this is in. */
  Function getEnclosingCallable() {
    exists(Element element | element = this.getElement() |
      result = element or
      result = element.(Expr).getEnclosingFunction() or
      result = element.(StackVariable).getFunction()
    )
  }

  /** Gets the function that this is in. */
  Function getFunction() { result = this.getEnclosingCallable() }

  /** Gets the type of the expression or variable. */
  Type getType() {
    result = [this.getElement().(Expr).getType(), this.getElement().(Variable).getType()]
  }

  Location getLocation() { result = this.getElement().getLocation() }

  string toString() { result = this.getElement().toString() }
}

/** The value of an expression. */
class ExprNode extends Node, TExpr {
  /** Gets the expression. */
  Expr getExpr() { result = this.asExpr() }
}

/** The value that a parameter has when its function starts. */
class ParameterNode extends Node, TParameter {
  /** Gets the parameter. */
  Parameter getParameter() { result = this.asParameter() }
}

/** An object, or what a pointer points to, after a store or a call may have changed it. */
class PostUpdateNode extends Node, TPostUpdate {
  /** Gets the node for the time before the change. */
  Node getPreUpdateNode() { this = TPostUpdate(result.asExpr()) }
}

/** Gets the node of `e`. */
ExprNode exprNode(Expr e) { result = TExpr(e) }

/** Gets the node of `parameter`. */
ParameterNode parameterNode(Parameter parameter) { result = TParameter(parameter) }

/** Gets where `call` puts what leaves by `position`, which is -1 for the result. */
Node outputNode(Call call, int position) {
  position = -1 and result = TExpr(call) or result = TPostUpdate(call.getArgument(position))
}

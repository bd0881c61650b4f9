/** Calls. */

import c

/** A call of a function, by name or through a pointer. */
class Call extends Expr, @call {
  /** Gets the function, if the call names one. */
  Function getTarget() { call_targets(this, result) }

  /** Gets the argument at `index`, from 0. */
  Expr getArgument(int index) { parents(result, this, index) and index >= 0 }

  /** Gets an argument. */
  Expr getAnArgument() { result = this.getArgument(_) }

  /** Gets the number of arguments. */
  int getNumberOfArguments() { result = count(this.getAnArgument()) }
}

/** A call that names its function. The name is not a node. */
class FunctionCall extends Call, @function_call {
  override string toString() { result = "call to " + this.getTarget().getName() }
}

/** A call through a pointer. */
class ExprCall extends Call, @expr_call {
  /** Gets the expression that gives the function. */
  Expr getExpr() { result = this.getChild(-1) }

  override string toString() { result = "call to expression" }
}

/** A call through a pointer in a variable or field, as `f(x)` or as `(*f)(x)`. */
class VariableCall extends ExprCall {
  VariableCall() { exists(calledVariable(this)) }

  /** Gets the variable or field. */
  Variable getVariable() { result = calledVariable(this) }
}

private Variable calledVariable(ExprCall call) {
  result.getAnAccess() = [call.getExpr(), call.getExpr().(PointerDereferenceExpr).getOperand()]
}

/** Functions and their parameters. */

import c

/** A function, located at its name in the definition if there is one. */
class Function extends Declaration, @function {
  /** Gets the type of the function itself. */
  RoutineType getRoutineType() { functions(this, _, result) }

  /** Gets the return type. */
  Type getType() { result = this.getRoutineType().getReturnType() }

  /** Gets the return type with no typedefs or qualifiers. */
  Type getUnspecifiedType() { result = this.getType().getUnspecifiedType() }

  /** Gets the parameter at `index`, from 0. */
  Parameter getParameter(int index) { parameters(result, this, index) }

  /** Gets a parameter. */
  Parameter getAParameter() { parameters(result, this, _) }

  /** Gets the number of parameters, not counting `...`. */
  int getNumberOfParameters() { result = count(this.getAParameter()) }

  /** Holds if the parameters end in `...`. */
  predicate isVarargs() { this.getRoutineType().isVarargs() }

  /** Holds if this is declared `inline`. */
  predicate isInline() { this.hasSpecifier("inline") }

  /**
   * Holds if this is called but declared nowhere, as a function or macro of a missing header is.
   */
  predicate isImplicit() { implicit_functions(this) }

  /** Holds if this is declared `_Noreturn`, or with that attribute. */
  predicate isDeclaredNoReturn() { this.getAnAttribute().hasName("noreturn") }

  /** Gets the body. */
  BlockStmt getBlock() { function_bodies(this, result) }

  /** Gets the statement that runs first, which is the body. */
  Stmt getEntryPoint() { result = this.getBlock() }

  /** Gets a call that names this function. */
  FunctionCall getACallToThisFunction() { call_targets(result, this) }

  /** Gets a use of this function's name that is not a call. */
  FunctionAccess getAnAccess() { function_accesses(result, this) }

  /** Holds if the body calls `callee` by name. */
  predicate calls(Function callee) { callee.getACallToThisFunction().getEnclosingFunction() = this }

  /**
   * Holds if the body uses the variable, function or enum constant `target`, other than in a call.
   */
  predicate accesses(Declaration target) {
    exists(Access access | access.getEnclosingFunction() = this and access.getTarget() = target)
  }
}

/** A parameter. One that is written as an array or a function has a pointer type. */
class Parameter extends StackVariable, @parameter {
  override Function getFunction() { parameters(this, result, _) }

  /** Gets the position, from 0. */
  int getIndex() { parameters(this, _, result) }

  /** Gets the type as it is written, such as `char[16]`. */
  Type getWrittenType() {
    if written_parameter_types(this, _)
    then written_parameter_types(this, result)
    else result = this.getType()
  }

  /** Holds if the parameter has a name. */
  predicate isNamed() { not this.getName().matches("(%") }
}

/**
 * @name Infinite recursion
 * @description A method calls itself before it can return, so every call overflows the stack.
 * @kind problem
 * @id java/infinite-recursion
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-674
 * @suite default
 */

import java

/** Holds if `node` is evaluated on every call of `method` that does not throw first. */
predicate alwaysRuns(Method method, AstNode node) {
  method.calls(method) and node = method.getBody().getStmt(0)
  or
  exists(Stmt before | alwaysRuns(method, before) |
    (before instanceof ExprStmt or before instanceof LocalVariableDeclStmt) and
    node = method.getBody().getStmt(before.getIndex() + 1)
  )
  or
  exists(AstNode parent | alwaysRuns(method, parent) and node.(Expr).getParent() = parent |
    not parent instanceof AssertStmt and
    not parent instanceof LoopStmt and
    not (node.getIndex() > 0 and (parent instanceof LogicExpr or parent instanceof ConditionalExpr))
  )
}

/** Holds if no overload that a missing dependency hides could fit `call` better. */
predicate isSurelyResolved(MethodCall call) {
  not call.getMethod().getDeclaringType().(ClassOrInterface).isIncomplete() and
  not call.getAnArgument().getType() instanceof MissingType
  or
  not call.isVarargsCall() and
  forall(int position, Expr argument | argument = call.getArgument(position) |
    argument.getType() = call.getMethod().getParameterType(position)
  )
}

/** Holds if an argument of `call` has an inferred type, and another overload is as long. */
predicate mayFitOverload(MethodCall call) {
  alwaysRuns(call.getMethod(), call) and
  call.getAnArgument().(MethodCall).getMethod().getReturnType() instanceof TypeVariable and
  exists(Method other | other = call.getMethod().getDeclaringType().getAMethod() |
    other != call.getMethod() and
    other.getName() = call.getMethod().getName() and
    other.getNumberOfParameters() = call.getNumArgument()
  )
}

from Method method, MethodCall call
where
  call.getMethod() = method and
  alwaysRuns(method, call) and
  isSurelyResolved(call) and
  not mayFitOverload(call) and
  (method.isStatic() or call.isOwnMethodCall() and not call instanceof SuperMethodCall)
select call, "This method always calls itself, so it can only end in a StackOverflowError."

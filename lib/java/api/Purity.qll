/** Which calls and expressions only compute a value. */

import java

/** A method of the JDK that changes nothing, so that a call is useful only for its result. */
class PureMethod extends Method {
  PureMethod() {
    not this.getReturnType() instanceof VoidType and
    exists(string package, string type, string name | this.hasQualifiedName(package, type, name) |
      exists(string types | type = types.splitAt("|") |
        immutableModel(package, types) and not this.isStatic()
        or
        exists(string pattern | pureModel(package, types, pattern) | name.regexpMatch(pattern))
      )
      or
      // A stream does nothing until a terminal operation runs.
      package = "java.util.stream" and
      type = ["Stream", "IntStream", "LongStream", "DoubleStream"] and
      this.getReturnType().(RefType).hasQualifiedName(package,
        ["Stream", "IntStream", "LongStream", "DoubleStream"])
    )
  }
}

extensible predicate immutableModel(string package, string types);

/** Holds if the methods whose names match `pattern` have no effect but their result. */
extensible predicate pureModel(string package, string types, string pattern);

/** Holds if only the result of these methods tells whether they did their work. */
extensible predicate statusModel(string package, string types, string names);

/** Holds if only the result of `method` tells whether it did its work. */
predicate reportsStatus(Method method) {
  exists(string package, string types, string names | statusModel(package, types, names) |
    method.hasQualifiedName(package, types.splitAt("|"), names.splitAt("|"))
  ) and
  // The result of a plain `read()` is the data, and dropping it is how a byte is skipped.
  not (method.hasName("read") and method.hasNoParameters())
}

/** Holds if calling `method` twice in a row gives the same answer. */
private predicate isQuery(Method method) {
  method instanceof PureMethod or
  method instanceof EqualsMethod or
  method.(GetterMethod).getField() = any(Field field | not field.isVolatile()) or
  method.hasName(["size", "length", "isEmpty", "contains", "containsKey", "getClass"])
}

/** Holds if evaluating `e` may change something, or may give another value the next time. */
predicate isUnstable(Expr e) {
  e instanceof Assignment or
  e instanceof UnaryAssignExpr or
  e instanceof ArrayCreationExpr or
  e instanceof SwitchExpr or
  e instanceof Call and not isQuery(e.(Call).getCallee()) or
  e.(FieldAccess).getField().isVolatile() or
  isUnstable(e.getAChildExpr())
}

/**
 * Holds if `e` is a statement of its own, and nothing suggests that it is run to see if it throws.
 */
predicate isDiscarded(Expr e) {
  exists(ExprStmt statement | statement.getExpr() = e |
    // The generated ones are the bodies of lambdas, such as those given to `assertThrows`.
    not statement.isCompilerGenerated() and
    not statement = any(LambdaExpr lambda).getStmtBody().getLastStmt() and
    not exists(TryStmt attempt | statement = attempt.getBlock().getAStmt() |
      exists(attempt.getACatchClause()) and attempt.getBlock().getNumStmt() <= 2
    ) and
    not statement.getEnclosingCallable().getAnAnnotation().getType().hasName("Test")
  )
}

/** Which calls and expressions only compute a value. */

import java

/** A method of the JDK that changes nothing, so that a call is useful only for its result. */
class PureMethod extends Method {
  PureMethod() {
    not this.getReturnType() instanceof VoidType and
    exists(string package, string type, string name | this.hasQualifiedName(package, type, name) |
      isImmutable(package, type) and not this.isStatic()
      or
      package = "java.lang" and type = ["Math", "StrictMath"] and name != "random"
      or
      package = "java.lang" and type = "String" and this.isStatic()
      or
      package = "java.util" and type = "Arrays" and
      name = ["asList", "copyOf", "copyOfRange", "equals", "toString"]
      or
      package = "java.util" and type = "Collections" and
      name.matches(["unmodifiable%", "synchronized%"])
      or
      package = "java.util" and type = "Optional" and
      name = ["filter", "isEmpty", "isPresent", "or", "orElse"]
      or
      package = "java.nio.file" and type = "Path" and
      name.matches(["normalize", "relativize", "resolve%", "toAbsolutePath"])
      or
      // A stream does nothing until a terminal operation runs.
      package = "java.util.stream" and
      type = ["Stream", "IntStream", "LongStream", "DoubleStream"] and
      this.getReturnType().(RefType).hasQualifiedName(package,
        ["Stream", "IntStream", "LongStream", "DoubleStream"])
    )
  }
}

private predicate isImmutable(string package, string type) {
  package = "java.lang" and type = "String"
  or
  package = "java.math" and type = ["BigDecimal", "BigInteger"]
  or
  package = "java.time" and
  type =
    [
      "Duration", "Instant", "LocalDate", "LocalDateTime", "LocalTime", "OffsetDateTime",
      "OffsetTime", "Period", "Year", "YearMonth", "ZonedDateTime"
    ]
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

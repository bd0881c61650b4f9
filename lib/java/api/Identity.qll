/** Comparisons with `==` of objects that are values. */

import java

/** Gets something that tells `e` apart from the other operands in its callable. */
private Element origin(Expr e) {
  result = e.(VarAccess).getVariable() or result = e.(Call).getCallee()
}

private predicate comparesValues(Callable callable, Element compared) {
  exists(MethodCall call | call.getCaller() = callable |
    call.getMethod().getName().matches(["equals%", "compare%", "contentEquals",
      "regionMatches"]) and
    compared = origin([call.getQualifier(), call.getAnArgument()].(Expr).getAChildExpr*())
  )
}

/** Holds if `element` holds or returns interned strings, at least some of the time. */
private predicate isInterned(Element element) {
  exists(Method method | method = element |
    method.hasQualifiedName("java.lang", "String", "intern") or
    method.hasQualifiedName("java.lang", "Class", ["getName", "getPackageName"]) or
    method.hasQualifiedName("java.lang.reflect", ["Field", "Method"], "getName") or
    method.hasQualifiedName("java.util", "Locale",
      ["getCountry", "getLanguage", "getScript", "getVariant"])
  )
  or
  isInterned(origin(element.(Variable).getAnAssignedValue()))
  or
  isInterned(element.(GetterMethod).getField())
}

/** Holds if `field` is a marker that is meant to be known by its identity. */
private predicate isSentinel(Field field) {
  field.isFinal() and
  (
    field.getInitializer() instanceof ClassInstanceExpr
    or
    // Boxing gives one shared object for each of these.
    field.getInitializer().(CompileTimeConstantExpr).getIntValue() in [-128 .. 127]
  )
}

/** Holds if `test` runs only when one of its operands is null. */
bindingset[test]
private predicate comparesWithNull(ReferenceEqualityTest test) {
  exists(IfStmt outer, EQExpr absence | outer.getThen() = test.getEnclosingStmt().getParent*() |
    absence = [outer.getCondition(), outer.getCondition().(OrLogicalExpr).getAnOperand()] and
    absence.getAnOperand() instanceof NullLiteral and
    origin(absence.getAnOperand()) = origin(test.getAnOperand())
  )
}

/** A test of identity with no sign that identity is what was meant. */
class UnintendedIdentityTest extends ReferenceEqualityTest {
  UnintendedIdentityTest() {
    exists(Type type | type = this.getAnOperand().getType() |
      type instanceof BoxedType or type instanceof TypeString
    ) and
    not this.getAnOperand() instanceof NullLiteral and
    not this.getAnOperand() instanceof ThisAccess and
    // A short cut before a comparison of values.
    not (
      comparesValues(this.getEnclosingCallable(), origin(this.getLeftOperand())) and
      comparesValues(this.getEnclosingCallable(), origin(this.getRightOperand()))
    ) and
    not comparesWithNull(this) and
    not isInterned(origin(this.getAnOperand())) and
    not isSentinel(origin(this.getAnOperand())) and
    // Tests and assertions of identity itself.
    not this.getEnclosingStmt() instanceof AssertStmt and
    not this.(Argument).getCall().getCallee().getName().matches("assert%") and
    not this.getEnclosingCallable().suppressesWarningsAbout(["StringEquality", "NumberEquality",
      "ReferenceEquality"])
  }
}

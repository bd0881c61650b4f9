/** Comparisons with `==` of objects that are values. */

import java

/** Gets something that tells `e` apart from the other operands in its callable. */
private Element origin(Expr e) { result = e.(VarAccess).getVariable() or result = e.(Call).getCallee() }

private predicate comparesValues(Callable callable, Element compared) {
  exists(MethodCall call | call.getCaller() = callable |
    call.getMethod().getName().matches(["equals%", "compare%", "contentEquals", "regionMatches"]) and
    compared = origin([call.getQualifier(), call.getAnArgument()].(Expr).getAChildExpr*())
  )
}

private predicate isInterned(Element element) {
  element.(Method).hasQualifiedName("java.lang", "String", "intern")
  or
  isInterned(origin(element.(Variable).getAnAssignedValue()))
  or
  isInterned(element.(GetterMethod).getField())
}

/** A test of identity with no sign that identity is what was meant. */
class UnintendedIdentityTest extends ReferenceEqualityTest {
  UnintendedIdentityTest() {
    not this.getAnOperand() instanceof NullLiteral and
    not this.getAnOperand() instanceof ThisAccess and
    // A short cut before a comparison of values.
    not (
      comparesValues(this.getEnclosingCallable(), origin(this.getLeftOperand())) and
      comparesValues(this.getEnclosingCallable(), origin(this.getRightOperand()))
    ) and
    not isInterned(origin(this.getAnOperand())) and
    // A sentinel object.
    not origin(this.getAnOperand()).(Field).getInitializer() instanceof ClassInstanceExpr and
    // Tests and assertions of identity itself.
    not this.getEnclosingStmt() instanceof AssertStmt and
    not this.(Argument).getCall().getCallee().getName().matches("assert%") and
    not this.getEnclosingCallable().suppressesWarningsAbout(["StringEquality", "NumberEquality", "ReferenceEquality"])
  }
}

/**
 * @name Stack trace in a response
 * @description A stack trace is sent to the client.
 * @kind problem
 * @id java/stack-trace-exposure
 * @problem.severity warning
 * @security-severity 5.3
 * @precision medium
 * @tags security external/cwe/cwe-209 external/cwe/cwe-497
 * @suite extended
 */

import java
import java.dataflow.DataFlow
import java.dataflow.Models
import java.security.Origins
import java.security.Responses

module Sent implements OriginsSig {
  predicate isUse(Expr use) {
    use = responseContent() or sinkNode(DataFlow::exprNode(use), "error-page")
  }

  predicate isDerived(Expr derived, Expr base) {
    base = derived.(AddExpr).getAnOperand()
    or
    derived.(MethodCall).getMethod().hasName(["body", "build", "entity", "ok", "toString"]) and
    base = derived.getAChildExpr()
  }
}

predicate printsTrace(MethodCall call) { call.getMethod().hasName("printStackTrace") }

predicate isTrace(Expr e) {
  sourceNode(DataFlow::exprNode(e), "stack-trace") or
  e.(MethodCall).getMethod().hasQualifiedName("java.lang", "Throwable", "getStackTrace") or
  e.(ClassInstanceExpr) = writtenOutput(any(MethodCall call | printsTrace(call))) or
  e = any(MethodCall call | printsTrace(call)).getQualifier()
}

from Expr sent
where isTrace(Origins<Sent>::of(sent))
select sent, "This sends a stack trace to the client."

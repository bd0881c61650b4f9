/**
 * @name Cookie without the Secure flag
 * @description A cookie is sent without the Secure flag, so browsers also return it over plain
 *              HTTP.
 * @kind problem
 * @id java/insecure-cookie
 * @problem.severity warning
 * @security-severity 5.0
 * @precision medium
 * @tags security external/cwe/cwe-614
 * @suite extended
 */

import java
import java.security.Origins

/** Holds if `call` sets the flag or deletes the cookie, whose value then does not matter. */
predicate protects(MethodCall call) {
  call.getMethod().hasName("setSecure") and
  not call.getArgument(0).(CompileTimeConstantExpr).getBooleanValue() = false
  or
  call.getMethod().hasName("setMaxAge") and
  call.getArgument(0).(CompileTimeConstantExpr).getIntValue() = 0
}

predicate sends(MethodCall call) {
  call.getMethod().hasName("addCookie") and not call.getMethod().fromSource()
}

module Cookies implements OriginsSig {
  predicate isUse(Expr use) {
    exists(MethodCall call |
      sends(call) and use = call.getArgument(0) or protects(call) and use = call.getQualifier()
    )
  }
}

from MethodCall send, ClassInstanceExpr cookie
where
  sends(send) and
  cookie = Origins<Cookies>::of(send.getArgument(0)) and
  cookie.getConstructedType()
      .hasQualifiedName(["javax.servlet.http", "jakarta.servlet.http"], "Cookie") and
  not cookie = Origins<Cookies>::of(any(MethodCall call | protects(call)).getQualifier())
select send, "This sends $@ without the Secure flag.", cookie, "a cookie"

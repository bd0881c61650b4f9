/**
 * @name TLS that trusts everyone
 * @description A trust manager or host name verifier accepts any server.
 * @kind problem
 * @id java/trust-all-tls
 * @problem.severity error
 * @security-severity 7.4
 * @precision high
 * @tags security external/cwe/cwe-295 external/cwe/cwe-297
 * @suite default
 */

import java
import java.bugs.TestCode

predicate implementsCheck(Method method, string type, string name) {
  exists(method.getBody()) and
  exists(Method check | method.overrides+(check) |
    check.hasQualifiedName("javax.net.ssl", type, name)
  )
}

/** Holds if `method` does nothing that could throw, apart from logging. */
predicate neverRefuses(Method method) {
  not any(ThrowStmt refusal).getEnclosingCallable() = method and
  forall(ExprStmt stmt | stmt.getEnclosingCallable() = method |
    stmt.getExpr().(MethodCall).getMethod()
        .hasName(["debug", "fine", "info", "println", "trace", "warn"])
  ) and
  not any(LocalVariableDeclStmt stmt).getEnclosingCallable() = method
}

predicate alwaysAgrees(Method method) {
  neverRefuses(method) and
  forex(ReturnStmt exit | exit.getEnclosingCallable() = method |
    exit.getResult().(CompileTimeConstantExpr).getBooleanValue() = true
  )
}

/** Holds if `e` is a library's ready-made way to accept any `subject`. */
predicate isReadyMade(Expr e, string subject) {
  exists(Member member, string name |
    member = [e.(FieldRead).getField(), e.(ClassInstanceExpr).getConstructor().(Member)] and
    not member.fromSource() and
    name = [member.getName(), member.getDeclaringType().getName()]
  |
    name = ["ALLOW_ALL_HOSTNAME_VERIFIER", "AllowAllHostnameVerifier", "NoopHostnameVerifier"] and
    subject = "host name"
    or
    name = ["InsecureTrustManagerFactory", "TrustAllStrategy", "TrustSelfSignedStrategy"] and
    subject = "certificate"
  )
}

/** Holds if `condition` tests a setting by which users turn the checks off. */
bindingset[condition]
predicate isOptOut(Expr condition) {
  exists(Expr part | part = condition.getAChildExpr*() |
    [part.(MethodCall).getMethod().getName(), part.(VarAccess).getVariable().getName()]
        .regexpMatch("(?i).*(trust_?(all|self)|secure|self_?signed|verif|" +
            "(allow|disable|ignore|\\bno|skip).*(cert|host|ssl|tls|valid)).*")
  )
}

/** Gets an expression that puts `place` to use. */
bindingset[place]
Expr getAUse(Top place) {
  result = [place, place.(LambdaMethod).getExpr()]
  or
  not place instanceof LambdaMethod and
  result.(ClassInstanceExpr).getConstructedType() = place.(Method).getDeclaringType()
}

/** Gets a condition or a case on which it depends whether `use` runs. */
bindingset[use]
Expr getAChoice(Expr use) {
  exists(AstNode outer | outer = use.getParent+() |
    result = [outer.(IfStmt).getCondition(), outer.(ConditionalExpr).getCondition()] or
    result = outer.(SwitchBlock).getExpr()
  )
}

/** Gets a read of the field that `e` initialises, or else a call of the method that `e` is in. */
bindingset[e]
Expr getAUser(Expr e) {
  not isInTest(result) and
  if exists(Field field | field.getInitializer() = e.getParent*())
  then result.(FieldRead).getField().getInitializer() = e.getParent*()
  else result.(Call).getCallee() = e.getEnclosingCallable()
}

/** Holds if what `creation` makes is used only where users have turned the checks off. */
bindingset[creation]
predicate isChosen(Expr creation) {
  isOptOut(getAChoice(creation))
  or
  forex(Expr user | user = getAUser(creation) |
    isOptOut(getAChoice(user))
    or
    forex(Expr next | next = getAUser(user) | isOptOut(getAChoice(next)))
  )
}

predicate acceptsAny(Top place, string subject) {
  implementsCheck(place, "X509TrustManager", "checkServerTrusted") and
  neverRefuses(place) and
  // One that checks only clients is for a server.
  not exists(Method other | other = place.(Method).getDeclaringType().getAMethod() |
    other.hasName("checkClientTrusted") and other.getBody().getNumStmt() > 1
  ) and
  subject = "certificate"
  or
  implementsCheck(place, "HostnameVerifier", "verify") and
  alwaysAgrees(place) and
  subject = "host name"
  or
  exists(MethodCall call | call.getMethod().isMissing() and alwaysAgrees(place) |
    call.getAnArgument() = place.(LambdaMethod).getExpr() and
    (
      call.getMethod().hasName("loadTrustMaterial") and subject = "certificate"
      or
      call.getMethod().getName().matches("%ostnameVerifier") and subject = "host name"
    )
  )
  or
  isReadyMade(place, subject)
}

from Top place, string subject
where
  acceptsAny(place, subject) and
  not forex(Expr use | use = getAUse(place) and not isInTest(use) | isChosen(use))
select place, "This accepts any " + subject + ", so anyone on the network can pose as the server."

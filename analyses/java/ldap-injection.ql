/**
 * @name LDAP injection
 * @description An LDAP filter or name is built from remote input, which can change what is searched
 *              for.
 * @kind path-problem
 * @id java/ldap-injection
 * @problem.severity error
 * @security-severity 8.8
 * @precision high
 * @tags security external/cwe/cwe-090
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "ldap-injection" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This LDAP search is built from $@.",
  source.getNode(), "remote input"

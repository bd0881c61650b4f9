/**
 * @name Cross-site scripting
 * @description Remote input is written into a web page without escaping, so it can add script to
 *              the page.
 * @kind path-problem
 * @id java/xss
 * @problem.severity error
 * @security-severity 6.1
 * @precision high
 * @tags security external/cwe/cwe-079
 * @suite default
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "xss" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This page holds unescaped $@.",
  source.getNode(), "remote input"

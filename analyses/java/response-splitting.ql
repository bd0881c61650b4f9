/**
 * @name HTTP response splitting
 * @description Remote input is put into a response header, where a line break can add headers or a
 *              body.
 * @kind path-problem
 * @id java/response-splitting
 * @problem.severity warning
 * @security-severity 6.1
 * @precision medium
 * @tags security external/cwe/cwe-113
 * @suite extended
 */

import java
import java.security.Injection
import Flow::PathGraph

module Tracked implements InjectionSig {
  string kind() { result = "response-splitting" }
}

module Flow = Injection<Tracked>;

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This header holds $@.", source.getNode(), "remote input"

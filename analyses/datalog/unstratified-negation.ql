/**
 * @name Negation that cannot be stratified
 * @description A relation depends on itself through a negation or an aggregate.
 * @kind problem
 * @id datalog/unstratified-negation
 * @problem.severity error
 * @precision very-high
 * @tags correctness
 * @suite default
 */

import datalog
import datalog.analysis.Dependencies

from Relation user, Atom atom, string use
where
  breaksStrata(user, atom) and
  if exists(atom.getAnEnclosingAggregate()) then use = "aggregated" else use = "negated"
select atom,
  "`" + atom.getName() + "` must be complete before it is " + use + ", but it depends on $@, " +
    "which this rule derives.", user, "`" + user.getName() + "`"

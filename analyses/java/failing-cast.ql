/**
 * @name Cast that must fail
 * @description No object that reaches a cast has the type that it names.
 * @kind problem
 * @id java/failing-cast
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-704
 * @suite extended
 */

import java
import java.bugs.FailingTypes
import java.pointsto.PointsTo

from CastExpr cast, string found
where
  found = min(PointsTo::Site site | castMustFail(cast, site) | describe(site))
select cast,
  "This throws ClassCastException: " + found + " cannot be cast to " +
    cast.getType().getErasure().getName() + "."

/**
 * @name Array store that must fail
 * @description An object is stored in an array whose element type it does not have.
 * @kind problem
 * @id java/failing-array-store
 * @problem.severity error
 * @precision high
 * @tags correctness external/cwe/cwe-704
 * @suite extended
 */

import java
import java.bugs.FailingTypes
import java.pointsto.PointsTo

from AssignExpr store, string reason
where
  reason =
    min(PointsTo::Site array, PointsTo::Site value |
      storeMustFail(store, array, value)
    |
      "an array made as " + array.getExactType().getName() + " cannot hold " + describe(value)
    )
select store, "This throws ArrayStoreException: " + reason + "."

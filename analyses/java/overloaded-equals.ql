/**
 * @name Overloaded `equals`
 * @description A class declares `equals` for its own type only, so collections go on comparing
 *              its objects by identity.
 * @kind problem
 * @id java/overloaded-equals
 * @problem.severity warning
 * @precision high
 * @tags correctness
 * @suite default
 */

import java

from Class type, Method equals
where
  equals.getDeclaringType() = type and
  equals.fromSource() and
  equals.hasName("equals") and
  equals.isPublic() and
  not equals.isStatic() and
  equals.getNumberOfParameters() = 1 and
  equals.getParameterType(0).getErasure() = type and
  not type instanceof TypeObject and
  not type.isIncomplete() and
  not exists(Class ancestor |
    ancestor = type.getASourceSupertype*() and not ancestor instanceof TypeObject
  |
    ancestor.getAMethod() instanceof EqualsMethod or not ancestor.fromSource()
  )
select equals,
  "This overloads equals(Object) and does not override it, so collections will not call it."

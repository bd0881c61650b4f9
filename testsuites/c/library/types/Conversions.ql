/** Each expression that is converted, and what becomes of it. */

import c

from Expr e, Expr last
where e.hasConversion() and last = e.getFullyConverted() and e = last.getUnconverted()
select e.getLocation().getStartLine() as line, e.toString() as text, e.getType().getName() as type,
  concat(e.getValue()) as value, count(e.getConversion+()) as steps,
  last.getType().getName() as converted, concat(last.getValue()) as convertedValue

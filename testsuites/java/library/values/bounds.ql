import java
import java.values.Ranges

from MethodCall call, Expr e
where call.getMethod().hasName("show") and e = call.getArgument(0)
select e.getLocation().getStartLine() as line, concat(lowerBound(e).toString()) as low,
  concat(upperBound(e).toString()) as high, concat(upperOffset(e, _).toString()) as beyondLength

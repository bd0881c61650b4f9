import java
import java.pointsto.PointsTo

from Method method, boolean reachable
where
  exists(method.getBody()) and
  not method.isCompilerGenerated() and
  if PointsTo::Analysis<PointsTo::Insensitive>::isReachable(method)
  then reachable = true
  else reachable = false
select method.getQualifiedName() as name, reachable

import java
import java.dataflow.SSA

from SsaVariable v
select v.getLocation().getStartLine() as line, v,
  concat(int l | l = v.getAUse().getLocation().getStartLine() |
    l.toString(), " " order by l
  ) as uses,
  concat(int l | l = v.(SsaPhiNode).getAPhiInput().getLocation().getStartLine() |
    l.toString(), " " order by l
  ) as inputs

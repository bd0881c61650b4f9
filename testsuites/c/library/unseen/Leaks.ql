import c
import c.memory.Leaks

from Call resource, boolean always
where leaks(resource, _, always, _, _)
select resource.getEnclosingFunction().getName(), always

/** The types of variables and fields. */

import c

from Variable v
where v.fromSource()
select v.getQualifiedName() as name, v.getType().getName() as type,
  v.getUnspecifiedType().getName() as unspecified, v.getType().stripType().getName() as stripped,
  v.getType().getPointerIndirectionLevel() as pointers,
  concat(v.getType().getSize().toString()) as size,
  concat(v.(Field).getByteOffset().toString()) as offset

import java

from RefType type, RefType ancestor
where
  (type.hasName(["Names", "Page"]) or type = any(Field field).getType()) and
  ancestor = type.getAnAncestor()
select type.getName() as name, ancestor.getName() as supertype

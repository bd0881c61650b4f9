import java

// Each of these gets one warning.
private predicate neverCalled() { any() }

class Runner extends Method {
  Runner() { this.hasName("run") }

  private predicate neverCalledMember() { any() }
}

predicate unusedInExists(Method m) { exists(Field f, Type t | t = m.getReturnType()) }

int unusedInCount() { result = count(Method m, Field f | m.isPublic()) }

predicate product(Method m, Field f) { m.isPublic() and f.isPublic() }

predicate productInOneCase(Method m, Field f) {
  m.getDeclaringType() = f.getDeclaringType()
  or
  m.isStatic()
}

signature class Kind extends Member;

module Pairs<Kind K> {
  predicate pair(K a, K b) { a.isPublic() and b.isStatic() }

  predicate some() { exists(K a, K b | a.isPublic()) }

  private predicate neverCalledInInstances() { any() }
}

module Methods = Pairs<Method>;

module Fields = Pairs<Field>;

// None of these gets any.
predicate onlyExists() { exists(Method m) and exists(Field f | any()) and count(Method m) > 0 }

predicate unusedParameter(Method m, Field f) { m.isPublic() }

predicate existenceTest(Method m) { m.isPublic() and exists(Field f | f.isStatic()) }

predicate constantSide(Method m, string s, int i) {
  m.isPublic() and s = ["a", "b"] and i = [1 .. 3]
}

predicate totalSide(Method m, int n) { m.isPublic() and n = unusedInCount() + 1 }

predicate namedSide(Method m, RefType t, RefType u) {
  m.isPublic() and t instanceof TypeString and u.hasQualifiedName("java.util", "List")
}

newtype TState =
  TOpen() or
  TClosed()

predicate enumeratedSide(Method m, TState s) { m.isPublic() or m.isStatic() and s = TOpen() }

predicate listedCase(Method m, Field f) {
  m.getDeclaringType() = f.getDeclaringType()
  or
  m.isStatic() and f.isStatic()
}

pragma[inline]
predicate meant(Method m, Field f) { m.isPublic() and f.isPublic() }

bindingset[m, f]
predicate suppliedByCallers(Method m, Field f) { m.isPublic() and f.isPublic() }

private predicate called(Method m) { m.fromSource() }

// This gets two.
from Method m, Field f, Class unused
where called(m) and f.fromSource()
select m.getName() as method, f.getName() as field

/** The collections of `java.util`. */

import java

/**
 * Holds if the method's first argument is looked up among the values of type parameter `position`.
 */
private predicate looksUp(string type, string name, int position) {
  type = "Collection" and name = ["contains", "remove"] and position = 0
  or
  type = "List" and name = ["indexOf", "lastIndexOf"] and position = 0
  or
  type = "Deque" and name = ["removeFirstOccurrence", "removeLastOccurrence"] and position = 0
  or
  type = "Map" and name = ["containsKey", "get", "getOrDefault", "remove"] and position = 0
  or
  type = "Map" and name = "containsValue" and position = 1
}

/**
 * A call that searches a collection or map for its first argument, which is declared as `Object`.
 */
class CollectionLookup extends MethodCall {
  CollectionLookup() { isLookup(this, _, _) }

  /** Gets the type of the elements, keys or values that are searched. */
  RefType getSearchedType() {
    exists(ParameterizedType view, int position |
      isLookup(this, view.getGenericType(), position) and
      view = this.getReceiverType().getAnAncestor() and
      result = view.getTypeArgument(position)
    )
  }
}

private predicate isLookup(MethodCall call, RefType collection, int position) {
  exists(Method method, string type | call.getMethod().overrides*(method) |
    collection = method.getDeclaringType() and
    collection.hasQualifiedName("java.util", type) and
    looksUp(type, method.getName(), position) and
    method.getParameterType(0) instanceof TypeObject
  )
}

/** The collections of `java.util`. */

import java

/**
 * Holds if the method's first argument is looked up among the values of type parameter `position`.
 */
extensible predicate lookupModel(string package, string type, string names, int position);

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
  exists(Method method, string package, string type, string names |
    call.getMethod().overrides*(method) and
    lookupModel(package, type, names, position) and
    method.hasQualifiedName(package, type, names.splitAt("|")) and
    collection = method.getDeclaringType() and
    method.getParameterType(0) instanceof TypeObject
  )
}
